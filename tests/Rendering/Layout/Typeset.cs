using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

/// <summary>Lays formulas out for the tests, and picks items out of the result.</summary>
internal static class Typeset
{
    public const float Tolerance = 0.002f;

    /// <summary>Options whose pixels are ems.</summary>
    public static readonly RenderOptions InEm = new() { FontSize = 1 };

    public static DisplayList Formula(string tex, RenderOptions? options = null) => new MathRenderer(options ?? InEm).Layout(tex);

    public static GlyphItem[] Glyphs(this DisplayList list) => [.. list.Items.OfType<GlyphItem>()];

    public static RuleItem[] Rules(this DisplayList list) => [.. list.Items.OfType<RuleItem>()];

    public static string Source(this DisplayItem item, string tex) => tex.Substring(item.Span.Start, item.Span.Length);

    /// <summary>The source of the glyphs on each baseline, from the top, with a bar between lines.</summary>
    public static string Lines(string tex, RenderOptions options) => string.Join(
        "|",
        Formula(tex, options).Glyphs().GroupBy(glyph => glyph.Origin.Y)
            .Select(line => string.Concat(line.Select(glyph => glyph.Source(tex)))));
}
