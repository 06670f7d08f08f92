using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Examples;

/// <summary>The example's permit, contacts and equipment, on which every other part builds.</summary>
internal sealed class ExamplePlant(FacilityEditing editing) : IExamplePart
{
    public const string Name = "Example Paper Mill";
    public const string Address = "1 Example Street\nExampleton, NH 03000";

    /// <summary>Has a CEM system for NOx, CO and O2, and an opacity monitor.</summary>
    public const string MonitoredBoiler = "Boiler 1";

    /// <summary>Shows compliance by stack tests.</summary>
    public const string TestedBoiler = "Boiler 2";
    public const string Generator = "Emergency generator";
    public const string CoatingLine = "Coating line";

    public int Order => 0;

    public async Task AddAsync(ExampleFacility example)
    {
        var (id, today) = (example.FacilityId, example.Today);
        var permit = await SaveAsync(
            new Permit
            {
                FacilityId = id,
                Number = "TV-EXAMPLE",
                Kind = "Title V operating permit",
                IssuedOn = today.AddMonths(-26),
                ExpiresOn = today.AddMonths(34),
            }
        );
        await ContactAsync(
            ContactKind.Facility,
            "Example Manager",
            "Environmental Manager",
            "Example Paper Company",
            Address,
            "example.manager"
        );
        await ContactAsync(
            ContactKind.Contractor,
            "Example Tester",
            "Project Manager",
            "Example Stack Testing",
            "2 Example Road\nExampleton, NH 03000",
            "example.tester"
        );
        await ContactAsync(
            ContactKind.Agency,
            "Example Reviewer",
            "Compliance Bureau",
            "Air Resources Division (example)",
            "4 Example Drive\nExampleton, NH 03000",
            "agency"
        );
        await ContactAsync(
            ContactKind.Epa,
            "Example Federal Reviewer",
            "Air Compliance",
            "EPA Region 1 (example)",
            "5 Example Square\nExampleville, MA 02000",
            "epa"
        );

        var monitored = await DeviceAsync(
            MonitoredBoiler,
            DeviceKind.Boiler,
            "Water-tube boiler with low-NOx burners, supplying process steam",
            "Natural gas, No. 2 oil",
            265,
            "MMBtu/hr",
            72
        );
        var tested = await DeviceAsync(
            TestedBoiler,
            DeviceKind.Boiler,
            "Package boiler for heating and standby steam",
            "Natural gas",
            85,
            "MMBtu/hr",
            42
        );
        await DeviceAsync(
            Generator,
            DeviceKind.EmergencyGenerator,
            "Diesel engine for the fire pumps and controls",
            "Ultra-low sulfur diesel",
            500,
            "kW",
            10
        );
        var coater = await DeviceAsync(
            CoatingLine,
            DeviceKind.CoatingLine,
            "Solvent-based paper coater with a drying oven",
            "",
            600,
            "ft/min",
            36
        );
        await SaveAsync(
            new ControlEquipment
            {
                FacilityId = id,
                Name = "Oxidizer",
                Kind = "Regenerative thermal oxidizer",
                Pollutant = Pollutants.Voc,
                Manufacturer = "Example Controls",
                Model = "EX-20",
                CaptureSystem = "Permanent total enclosure",
                InstalledOn = new(today.Year - 12, 9, 1),
                DeviceIds = [coater],
            }
        );

        await MonitorAsync(Pollutants.NOx, "ppm", 200, "PS-2", "Chemiluminescence");
        await MonitorAsync(Pollutants.CO, "ppm", 500, "PS-4", "Nondispersive infrared");
        await MonitorAsync(Pollutants.O2, "%", 25, "PS-3", "Paramagnetic");
        await MonitorAsync(Pollutants.Opacity, "%", 80, "PS-1", "Double-pass transmissometer");

        await LimitAsync(monitored, Pollutants.NOx, 0.10, LimitUnit.PoundsPerMMBtu, Averaging.HourBlock, 24);
        await LimitAsync(monitored, Pollutants.CO, 200, LimitUnit.Ppm, Averaging.HourBlock, 3);
        await LimitAsync(monitored, Pollutants.Opacity, 20, LimitUnit.PercentOpacity, Averaging.MinuteBlock, 6);
        await LimitAsync(tested, Pollutants.NOx, 0.10, LimitUnit.PoundsPerMMBtu);
        await LimitAsync(tested, Pollutants.CO, 7.0, LimitUnit.PoundsPerHour);
        await LimitAsync(coater, Pollutants.Voc, 2.9, LimitUnit.PoundsPerGallon);

        Task<T> SaveAsync<T>(T part)
            where T : FacilityPart => editing.SavePartAsync(example.Manager, part);

        Task ContactAsync(
            ContactKind kind,
            string name,
            string jobTitle,
            string organization,
            string address,
            string mailbox
        ) =>
            SaveAsync(
                new Contact
                {
                    FacilityId = id,
                    Kind = kind,
                    Name = name,
                    JobTitle = jobTitle,
                    Organization = organization,
                    Address = address,
                    Telephone = $"603-555-010{(int)kind + 1}",
                    Email = $"{mailbox}@example.com",
                }
            );

        async Task<Guid> DeviceAsync(
            string name,
            DeviceKind kind,
            string description,
            string fuels,
            double capacity,
            string unit,
            int stackInches
        )
        {
            var device = new Device
            {
                FacilityId = id,
                PermitId = permit.Id,
                Name = name,
                Kind = kind,
                Description = description,
                Manufacturer = "Example Works",
                Model = $"EX-{capacity}",
                SerialNumber = $"EX{stackInches:0000}",
                Fuels = fuels,
                RatedCapacity = capacity,
                CapacityUnit = unit,
                StackDescription =
                    $"Round stack of {stackInches} in. inside diameter. Two ports at right angles, 8 diameters after and 2 before a disturbance.",
                StartedOn = new(today.Year - 12, 9, 1),
            };
            return (await SaveAsync(device)).Id;
        }

        Task MonitorAsync(string parameter, string unit, double span, string specification, string method) =>
            SaveAsync(
                new CemsMonitor
                {
                    FacilityId = id,
                    DeviceId = monitored,
                    Name = parameter,
                    Parameter = parameter,
                    Unit = unit,
                    Span = span,
                    Specification = specification,
                    Manufacturer = "Example Instruments",
                    Model = $"EX-{parameter}",
                    SerialNumber = $"EX{span:0000}",
                    MeasurementMethod = method,
                    CertifiedOn = new(today.Year - 5, 6, 15),
                }
            );

        Task LimitAsync(
            Guid deviceId,
            string pollutant,
            double value,
            LimitUnit unit,
            Averaging averaging = Averaging.StackTest,
            int? length = null
        ) =>
            SaveAsync(
                new EmissionLimit
                {
                    FacilityId = id,
                    DeviceId = deviceId,
                    Pollutant = pollutant,
                    Value = value,
                    Unit = unit,
                    Averaging = averaging,
                    AveragingLength = length,
                    Citation = "Permit TV-EXAMPLE, Table 5",
                }
            );
    }
}
