namespace Playground;

/// <summary>All that is known of a formula without computing: its picture, its faults and its other notations.</summary>
internal sealed record Reading(Picture? Picture, Mark[] Marks, Export[] Exports)
{
    private static readonly RenderOptions Large =
        new() { FontSize = 30, Padding = 2, MaxWidth = 560, BreakAnywhere = true, DrawErrors = true };

    public static Reading Of(string latex, LatexAlgebra algebra)
    {
        if (string.IsNullOrWhiteSpace(latex))
            return new Reading(null, [], []);

        // Drawing needs no meaning, so a formula that fails to parse may still have a picture.
        var parsed = algebra.TryParse(latex);
        var drawn = new MathRenderer(algebra, Large).TryLayout(latex);
        return new Reading(
            drawn.DisplayList is { } list ? new Picture(latex, list.ToSvg()) : null,
            [.. parsed.Diagnostics.Concat(drawn.Diagnostics).Select(Mark.Of).Distinct()],
            parsed.Success ? Export.All(parsed.Formula) : []);
    }
}
