namespace RegWorkflow.Calculations;

public enum SpecificationEdition
{
    [Choice("current", "In force")]
    InForce,

    [Choice("1991", "1991 text")]
    Of1991,
}

public enum MethodEdition
{
    [Choice("current", "In force")]
    InForce,

    [Choice("2003", "2003 proposal (never adopted)", "2003 proposal", "proposed 2003")]
    Proposed2003,
}

internal static class Editions
{
    public const string InForce = "Rule in force";
    public const string Of1991 = "1991 text (superseded)";
    public const string Proposed2003 = "2003 proposal (never adopted)";

    public static string Name(this SpecificationEdition edition) =>
        edition is SpecificationEdition.Of1991 ? Of1991 : InForce;

    public static string Name(this MethodEdition edition) =>
        edition is MethodEdition.Proposed2003 ? Proposed2003 : InForce;
}
