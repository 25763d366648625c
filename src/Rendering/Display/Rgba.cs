using System.Globalization;
using Algebra.Parsing;
using Algebra.Rendering;

namespace Algebra;

/// <summary>An sRGB colour.</summary>
/// <param name="Red">From 0 to 255.</param>
/// <param name="Green">From 0 to 255.</param>
/// <param name="Blue">From 0 to 255.</param>
/// <param name="Alpha">From 0, transparent, to 255, opaque.</param>
public readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary>Opaque black.</summary>
    public static Rgba Black => new(0, 0, 0);

    /// <summary>Opaque white.</summary>
    public static Rgba White => new(255, 255, 255);

    /// <summary>The colour as CSS writes it: <c>#rrggbb</c>, or <c>#rrggbbaa</c> unless it is opaque.</summary>
    public override string ToString() =>
        "#" + Convert.ToHexStringLower(Alpha == 255 ? [Red, Green, Blue] : [Red, Green, Blue, Alpha]);

    /// <summary>Reads a colour as <c>\color</c> does: <c>red</c>, <c>#f80</c>, <c>#ff880080</c>, <c>blue!30</c>.</summary>
    /// <exception cref="LatexAlgebraException">The text is no colour.</exception>
    public static Rgba Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ColorGrammar.Parse("", text, []) is { } color
            ? From(color)
            : throw new LatexAlgebraException(
                OutputErrors.InvalidOption, $"'{text}' is no colour. Use a name such as red, or #rrggbb.");
    }

    internal static Rgba From(TexColor color) => new(color.Red, color.Green, color.Blue, color.Alpha);

    /// <summary>Reads what <see cref="ToString"/> writes, or returns null.</summary>
    internal static Rgba? FromHex(string text)
    {
        if (text is not ['#', .. { Length: 6 or 8 } digits]
            || !uint.TryParse(
                digits.PadRight(8, 'f'), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits))
            return null;

        return new((byte)(bits >> 24), (byte)(bits >> 16), (byte)(bits >> 8), (byte)bits);
    }
}
