namespace RegWorkflow.Calculations.Capture;

public sealed record DraftOpening(
    [Field("Area", "ft²", Allowed.Positive)] double AreaSquareFeet,
    [Field("To the nearest VOC source", "ft")] double ToSourceFeet,
    [Field("To the nearest exhaust", "ft")] double? ToExhaustFeet = null,
    [Field("Opening")] string? Name = null
);

public sealed record TotalEnclosureInput(
    [Field("The enclosure is permanent")] bool Permanent,
    [Field("Area of walls, floor and ceiling", "ft²", Allowed.Positive)] double SurfaceSquareFeet,
    [Field("Natural draft openings (NDO)", MaxCount = 100)] IReadOnlyList<DraftOpening> Openings,
    [Field("All other doors and windows are closed")] bool DoorsClosed,
    [Field("Exhaust flow", "scfm")] double? ExhaustScfm = null,
    [Field("Forced make-up air", "scfm", Help = "0 if there is none.")] double? MakeupScfm = null,
    [Field("Or pressure drop across the enclosure", "in. H2O")] double? PressureDrop = null,
    [Field("Inward flow was seen for an hour", Help = "Needed below 500 fpm.")] bool? InwardFlowVerified = null,
    [Field("Permanent: all VOC goes to the control device")] bool? AllToControl = null,
    [Field("Temporary: diameter of the largest exhaust duct or hood", "ft", Allowed.Positive)]
        double? ExhaustDiameterFeet = null
);

public sealed record TotalEnclosureResult(
    [Field("Area of the openings", "% of surface", Decimals = 2)] double OpeningPercent,
    [Field("Face velocity", "fpm", Decimals = 0)] double? FaceVelocity,
    [Field("Passed")] bool Passed
);

public static class TotalEnclosure
{
    internal const string Citation = $"Env-A 805.05(a); {Method}";

    private const string Method = "40 CFR 51, App. M, Method 204";

    public static Worked<TotalEnclosureResult> Calculate(TotalEnclosureInput input)
    {
        var work = Working.Begin(input, Citation);
        foreach (var (index, opening) in input.Openings.Index())
        {
            CheckDistances(work, input, opening, index);
        }

        work.Cite = $"{Method} §5.3";
        var area = work.Sum("Area of the openings", input.Openings.Select(opening => opening.AreaSquareFeet), "ft²");
        var percent = work.Share("Area of the openings", area, input.SurfaceSquareFeet, "surface");
        work.Check("Area of the openings", Criterion.AtMost(percent, 5, "% of surface"));
        var velocity = CheckFlow(work, input, area);
        work.Cite = $"{Method} §5.5";
        work.Confirm("Other doors and windows closed", input.DoorsClosed);
        if (input.Permanent)
        {
            work.Cite = $"{Method} §6.2";
            work.Confirm(
                "All VOC goes to the control device",
                Refuse.IfMissing(input.AllToControl, "allToControl", "for a permanent enclosure")
            );
        }

        var finding = input.Permanent
            ? "permanent total enclosure, so capture is taken as 100%"
            : "temporary total enclosure";
        return work.FinishOnChecks(
            new TotalEnclosureResult(percent, velocity, work.AllMet),
            $"It meets the criteria for a {finding}."
        );
    }

    private static void CheckDistances(Working work, TotalEnclosureInput input, DraftOpening opening, int index)
    {
        var name = $"Opening {index + 1}";
        work.Cite = $"{Method} §5.1";
        var diameter = work.Step(
            $"{name}: equivalent diameter",
            "√(4 × area / π)",
            $"√(4 × {opening.AreaSquareFeet} / π)",
            Math.Sqrt(4 * opening.AreaSquareFeet / Math.PI),
            "ft"
        );
        work.Check(
            $"{name}: distance to a VOC source",
            Criterion.AtLeast(opening.ToSourceFeet / diameter, 4, "diameters")
        );
        if (!input.Permanent)
        {
            const string When = "for a temporary enclosure";
            work.Cite = $"{Method} §5.2";
            var distance = Refuse.IfMissing(opening.ToExhaustFeet, $"openings[{index}].toExhaustFeet", When);
            work.Check(
                $"{name}: distance to an exhaust",
                Criterion.AtLeast(
                    distance / Refuse.IfMissing(input.ExhaustDiameterFeet, "exhaustDiameterFeet", When),
                    4,
                    "diameters"
                )
            );
        }
    }

    private static double? CheckFlow(Working work, TotalEnclosureInput input, double area)
    {
        Refuse.If(
            input is { ExhaustScfm: null, PressureDrop: null },
            "exhaustScfm",
            "is required, unless the pressureDrop is given."
        );
        work.Cite = $"{Method} §8.3";
        double? velocity = null;
        if (input.ExhaustScfm is { } exhaust)
        {
            var makeup = Refuse.IfMissing(input.MakeupScfm, "makeupScfm", "with the exhaust flow");
            velocity = work.Step(
                "Face velocity",
                "FV = (exhaust − make-up) / area",
                $"({exhaust} − {makeup}) / {area}",
                (exhaust - makeup) / area,
                "fpm"
            );
        }

        work.Check(
            "Face velocity",
            velocity is { } fpm ? Criterion.AtLeast(fpm, 200, "fpm") : null,
            input.PressureDrop is { } drop ? Criterion.AtLeast(drop, 0.007, "in. H2O") : null
        );
        if (Limit.Below(velocity ?? 0, 500))
        {
            work.Cite = $"{Method} §8.4";
            work.Confirm(
                "Inward flow verified",
                Refuse.IfMissing(
                    input.InwardFlowVerified,
                    "inwardFlowVerified",
                    "unless the face velocity is 500 fpm or more"
                )
            );
        }

        return velocity;
    }
}
