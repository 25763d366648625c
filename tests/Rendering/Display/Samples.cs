using System.Drawing;
using Algebra.Rendering;
using SkiaSharp;

namespace Algebra.Tests.Rendering;

/// <summary>Display lists with round numbers, made without the typesetter.</summary>
internal static class Samples
{
    public static readonly Rgba Red = new(255, 0, 0);

    public static readonly GlyphShape Square = new("Boxes", 7, 0.6f, new(
    [
        PathSegment.MoveTo(0, 0), PathSegment.LineTo(0.5f, 0), PathSegment.LineTo(0.5f, -0.5f),
        PathSegment.CurveTo(0.25f, -0.5f, 0.125f, -0.5f, 0, -0.5f), PathSegment.Close,
    ]));

    /// <summary>A picture of 4 × 2 blue pixels.</summary>
    public static EmbeddedImage Picture { get; } = EmbeddedImage.Load(
        Rule(4, 2).ToPng(new() { FontSize = 1, Color = new(0, 0, 255) }));

    /// <summary>One of each kind of item, with a link that holds a class.</summary>
    public static DisplayList Everything { get; } = new(
        4,
        1,
        0.5f,
        [
            new GlyphItem(Square, 0, 0, 1, null, new(0, 1)),
            new GlyphItem(Square, 0.6f, -0.5f, 0.7f, Red, new(2, 1)),
            new RuleItem(new(1, -0.3f, 1, 0.1f), new Rgba(0, 128, 0, 128), new(3, 2)),
            new PathItem(new([PathSegment.MoveTo(0, 0), PathSegment.LineTo(0.5f, -0.5f)]), 2.25f, 0, 0.05f, null, new(5, 1)),
            new ImageItem(Picture, new(3, -0.5f, 1, 0.5f), new(6, 1)),
        ],
        [
            new(RegionKind.Link, "https://example.com/?a=1&b=2", new(0, -1, 2, 1), new(0, 5), 0, 3),
            new(RegionKind.Class, "power", new(0.6f, -1, 0.4f, 0.5f), new(2, 1), 1, 1),
        ])
    {
        Source = "a^b--/\n語",
        Diagnostics = Diagnostic.Locate([Diagnostic.Warning("missing-glyph", "No font has it.", new(7, 1))], "a^b--/\n語"),
        Appearance = new() { FontSize = 40, Padding = 2, Background = Rgba.White },
    };

    /// <summary>A filled box that stands on the baseline.</summary>
    public static DisplayList Rule(float width, float height) =>
        new(width, height, 0, [new RuleItem(new RectangleF(0, -height, width, height), null, default)], []);

    public static SKBitmap Decode(this byte[] file) => SKBitmap.Decode(file);

    public static string CodeOf(Func<object> action) => Should.Throw<LatexAlgebraException>(action).Error.Code;
}
