using System.Globalization;
using System.Text;

namespace Algebra.Rendering;

/// <summary>Prints a tree of boxes for the debug view.</summary>
internal static class BoxPrinter
{
    private const int LongestQuote = 40;
    private const int DeepestIndent = 40;

    /// <summary>One line for each box: its name, width, height and depth, its place in its parent, and its source.</summary>
    public static string Print(Box root, string source)
    {
        var text = new StringBuilder();
        var pending = new Stack<(Box Box, int Level)>([(root, 0)]);
        while (pending.TryPop(out var next))
        {
            var (box, level) = next;
            text.Append(' ', 2 * Math.Min(level, DeepestIndent));
            text.Append(CultureInfo.InvariantCulture, $"{box.Name} w={box.Width:0.###} h={box.Height:0.###} d={box.Depth:0.###}");
            text.Append(CultureInfo.InvariantCulture, $" x={box.X:0.###} up={box.Raise:0.###} {Quote(box.Span, source)}\n");
            foreach (var child in (box as GroupBox)?.Children.Reverse() ?? [])
                pending.Push((child, level + 1));
        }

        return text.ToString();
    }

    private static string Quote(SourceSpan span, string source)
    {
        var start = Math.Min(span.Start, source.Length);
        var length = Math.Min(Math.Min(span.Length, LongestQuote), source.Length - start);
        return $"«{source.Substring(start, length).ReplaceLineEndings(" ")}{(length < span.Length ? "…" : "")}»";
    }
}
