using System.Globalization;

namespace Playground;

/// <summary>Writes the value of a formula as a decimal.</summary>
internal static class NumericValue
{
    private const int Digits = 12;

    /// <summary>The value, or null if it is not one number.</summary>
    public static string? Of(Formula formula, CancellationToken cancellation)
    {
        var text = !formula.TryToComplex(out var number, cancellation) || number == 0
            ? BeyondDoubles(formula, cancellation)
            : number switch
            {
                { Imaginary: 0 } => Write(number.Real),
                { Real: 0 } => $"{Write(number.Imaginary)}i",
                _ => $"{Write(number.Real)} {(number.Imaginary < 0 ? '-' : '+')} {Write(Math.Abs(number.Imaginary))}i",
            };
        return formula.Options.DecimalComma ? text?.Replace('.', ',') : text;
    }

    private static string Write(double part) => part.ToString($"G{Digits}", CultureInfo.InvariantCulture);

    // As a double, 10^{400} has no value and 10^{-400} is zero.
    private static string? BeyondDoubles(Formula formula, CancellationToken cancellation)
    {
        try
        {
            return formula.ToDecimal(Digits, cancellation);
        }
        catch (LatexAlgebraException exception) when (exception.Error.Code == "not-a-number")
        {
            return null;
        }
    }
}
