namespace Algebra.Semantics;

/// <summary>The habits of a question that its answer follows.</summary>
/// <param name="UsesDecimals">Whether a fraction whose digits end is shown as a decimal.</param>
/// <param name="UsesRadicals">Whether fractional powers are shown with a radical sign.</param>
internal readonly record struct PresentationStyle(bool UsesDecimals, bool UsesRadicals)
{
    public static PresentationStyle Default => new(UsesDecimals: false, UsesRadicals: true);

    /// <summary>Whether the root of a variable moves above the line: √x/x for 1/√x.</summary>
    public bool RationalizesDenominators { get; init; }

    public static PresentationStyle Of(Expr written) => new(
        written.Any(static node => node is Number { DecimalPlaces: not null } || (node is Call call && call.Is(Functions.Percent))),
        written.Any(static node => node is Root) || !written.Any(static node => node is Power power && power.Exponent.Any(IsFraction)));

    private static bool IsFraction(Expr node) => node is Quotient or Number { Value.IsInteger: false };
}
