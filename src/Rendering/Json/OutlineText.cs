using System.Drawing;
using System.Globalization;
using System.Text;

namespace Algebra.Rendering;

/// <summary>
/// An outline in the JSON form: SVG path data with absolute M, L, C and Z alone, and a space between all tokens.
/// </summary>
internal static class OutlineText
{
    public static string Write(Outline outline)
    {
        var text = new StringBuilder();
        foreach (var (verb, end, control1, control2) in outline.Segments)
        {
            text.Append(verb switch { PathVerb.Move => "M ", PathVerb.Line => "L ", PathVerb.Cubic => "C ", _ => "Z " });
            var points = verb switch { PathVerb.Close => [], PathVerb.Cubic => [control1, control2, end], _ => new[] { end } };
            foreach (var point in points)
                text.Append(CultureInfo.InvariantCulture, $"{point.X} {point.Y} ");
        }

        return text.ToString().TrimEnd();
    }

    /// <summary>Reads an outline, or returns null when the text is not one.</summary>
    public static Outline? Read(string text)
    {
        var tokens = new Queue<string>(text.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var segments = ImmutableArray.CreateBuilder<PathSegment>();
        var isValid = tokens.Count == 0 || tokens.Peek() == "M";
        while (isValid && tokens.TryDequeue(out var verb))
        {
            isValid = verb is "M" or "L" or "C" or "Z";
            segments.Add(verb switch
            {
                "M" => new(PathVerb.Move, Point()),
                "L" => new(PathVerb.Line, Point()),
                "C" => new(PathVerb.Cubic, Control1: Point(), Control2: Point(), End: Point()),
                _ => PathSegment.Close,
            });
        }

        return isValid ? new(segments.DrainToImmutable()) : null;

        PointF Point() => new(Number(), Number());

        float Number()
        {
            var value = 0f;
            isValid &= tokens.TryDequeue(out var token)
                && float.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && float.IsFinite(value);
            return value;
        }
    }
}
