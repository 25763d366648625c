using System.Globalization;

namespace Algebra.Parsing;

/// <summary>A colour in sRGB.</summary>
/// <param name="Red">The red part.</param>
/// <param name="Green">The green part.</param>
/// <param name="Blue">The blue part.</param>
/// <param name="Alpha">The opacity: 255 is opaque.</param>
public readonly record struct TexColor(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary>The built-in name that it was given by, such as <c>red</c>, if any.</summary>
    public string? Name { get; init; }

    /// <summary>The colour as CSS and <c>\color</c> read it: <c>#RRGGBB</c>, or <c>#RRGGBBAA</c> unless it is opaque.</summary>
    public override string ToString() => Alpha == 255
        ? string.Create(CultureInfo.InvariantCulture, $"#{Red:X2}{Green:X2}{Blue:X2}")
        : string.Create(CultureInfo.InvariantCulture, $"#{Red:X2}{Green:X2}{Blue:X2}{Alpha:X2}");
}
