namespace RegWorkflow.Calculations;

/// <summary>The federal texts that more than one calculation cites.</summary>
internal static class Cfr
{
    public const string AppendixB = "40 CFR 60, App. B";
    public const string Ps1 = $"{AppendixB}, PS-1";
    public const string Ps2 = $"{AppendixB}, PS-2";
    public const string Procedure1 = "40 CFR 60, App. F, Procedure 1";
    public const string Procedure3 = "40 CFR 60, App. F, Procedure 3";
    public const string Method = "40 CFR 60, App. A, Method";
    public const string Method7E = $"{Method} 7E";
    public const string Proposed7E = "Method 7E as proposed in 2003";
    public const string Part75A = "40 CFR 75, App. A";
    public const string Part75B = "40 CFR 75, App. B";
}
