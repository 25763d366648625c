namespace Algebra.Rendering;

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
    public override string ToString() => "#" + Convert.ToHexStringLower(Alpha == 255 ? [Red, Green, Blue] : [Red, Green, Blue, Alpha]);
}
