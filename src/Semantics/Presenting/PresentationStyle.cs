namespace Algebra.Semantics;

/// <summary>The habits of a question that its answer follows.</summary>
/// <param name="UsesDecimals">Whether a fraction whose digits end is shown as a decimal.</param>
/// <param name="UsesRadicals">Whether fractional powers are shown with a radical sign.</param>
internal readonly record struct PresentationStyle(bool UsesDecimals, bool UsesRadicals)
{
    public static PresentationStyle Default => new(UsesDecimals: false, UsesRadicals: true);

    /// <summary>Whether the root of a variable moves above the line: √x/x for 1/√x.</summary>
    public bool RationalizesDenominators { get; init; }

    /// <summary>Whether a number with a long run of zeros is shown in scientific notation.</summary>
    public bool UsesPowersOfTen { get; init; }

    /// <summary>
    /// Whether the question has a sum over a number, such as (x+1)/2, so that its simplest form may have one too.
    /// </summary>
    public bool HasSharedDenominator { get; init; }

    public static PresentationStyle Of(Expr written)
    {
        var isScientific = written.Any(IsScientific);
        var usesRadicals = !written.Any(HasFractionalExponent) || written.Any(static node => node is Root);
        return new(isScientific || written.Any(IsDecimal), usesRadicals)
        {
            UsesPowersOfTen = isScientific,
            HasSharedDenominator = written.Any(static node => node is Quotient { Numerator: Sum, Denominator: Number }),
        };
    }

    /// <summary>Whether a written product holds a number followed by a power of ten.</summary>
    public static bool IsScientific(Expr node)
    {
        for (var i = 1; node is Product && i < node.Operands.Length; i++)
        {
            if (node.Operands[i - 1] is Number
                && node.Operands[i] is Power { Base: Number ten, Exponent: Number or Negation { Operand: Number } }
                && ten.Value == 10)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDecimal(Expr node) =>
        node is Number { DecimalPlaces: not null } || (node is Call call && call.Is(Functions.Percent));

    private static bool HasFractionalExponent(Expr node) =>
        node is Power power && power.Exponent.Any(static part => part is Quotient or Number { Value.IsInteger: false });
}
