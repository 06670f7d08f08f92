namespace RegWorkflow.Application.Documents;

public enum DocumentKind
{
    Other,
    GasCylinderCertificate,
    Method9Card,
    Calibration,
    Permit,
    Plan,
    TestReport,
    FieldData,
    LaboratoryReport,
    MaintenanceRecord,
    Drawing,
    Manual,
}

public static class DocumentKinds
{
    public static string Label(this DocumentKind kind) =>
        kind switch
        {
            DocumentKind.GasCylinderCertificate => "Gas cylinder certificate",
            DocumentKind.Method9Card => "Method 9 card",
            DocumentKind.Calibration => "Calibration record",
            DocumentKind.Plan => "Plan or protocol",
            DocumentKind.TestReport => "Test report",
            DocumentKind.FieldData => "Field data",
            DocumentKind.LaboratoryReport => "Laboratory report",
            DocumentKind.MaintenanceRecord => "Maintenance record",
            DocumentKind.Drawing => "Drawing or photograph",
            _ => kind.ToString(),
        };
}
