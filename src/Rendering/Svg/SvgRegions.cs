namespace Algebra.Rendering;

/// <summary>Wraps the items of each region in a link or a group, as the items are written.</summary>
internal sealed class SvgRegions(ImmutableArray<DisplayRegion> regions, SvgBuffer svg)
{
    private readonly Stack<DisplayRegion> _open = new();
    private readonly HashSet<string> _ids = [];
    private int _next;

    /// <summary>Closes the regions that end before an item, and opens those that start at it.</summary>
    public void MoveTo(int item)
    {
        CloseBefore(item);
        for (; _next < regions.Length && regions[_next].FirstItem <= item; _next++)
        {
            Open(regions[_next]);
            CloseBefore(item);
        }
    }

    private void CloseBefore(int item)
    {
        while (_open.TryPeek(out var region) && region.FirstItem + region.ItemCount <= item)
            svg.Append(_open.Pop().Kind == RegionKind.Link ? "</a>" : "</g>");
    }

    private void Open(DisplayRegion region)
    {
        _open.Push(region);
        svg.Append(region.Kind == RegionKind.Link ? "<a" : "<g");
        foreach (var (name, value) in Attributes(region))
            svg.Attribute(name, value);

        // The pointer finds the whole box, and not just the thin strokes of its glyphs.
        svg.Append('>').Rectangle(region.Bounds).Append(" fill=\"none\" pointer-events=\"all\"/>");
    }

    private IEnumerable<(string Name, string Value)> Attributes(DisplayRegion region) => region.Kind switch
    {
        RegionKind.Link => [("xlink:href", region.Value)],
        RegionKind.Class => [("class", region.Value)],
        RegionKind.Style => [("style", region.Value)],
        RegionKind.Id => _ids.Add(region.Value) ? [("id", region.Value)] : [],
        _ => DataAttributes(region.Value),
    };

    private static IEnumerable<(string Name, string Value)> DataAttributes(string list) => list.Split(',')
        .Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries))
        .Where(pair => pair[0].Length > 0 && pair[0].All(next => char.IsAsciiLetterOrDigit(next) || next is '-' or '_'))
        .Select(pair => (Name: "data-" + pair[0].ToLowerInvariant(), Value: pair.Length > 1 ? pair[1] : ""))
        .DistinctBy(attribute => attribute.Name);
}
