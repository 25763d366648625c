namespace Algebra.Rendering;

/// <summary>Grows a glyph by the font's larger variants and assemblies (OpenType MATH, the MathVariants table).</summary>
internal static class Stretcher
{
    // A font states the size of a variant as one unit more than its ink, so one that misses by this much is large enough.
    private const float Tolerance = 1e-3f;

    /// <summary>
    /// The smallest variant of at least a height, else an assembly of that height. An angle bracket or a slash has no parts, so
    /// its largest variant is scaled.
    /// </summary>
    public static Box Vertical(GlyphConstruction growth, float height, SourceSpan span, LayoutContext context)
    {
        foreach (var size in growth.Sizes)
        {
            if ((size.Top - size.Bottom + Tolerance) * context.Size >= height)
                return context.Glyph(size, span);
        }

        if (growth.Parts.Length > 0)
            return Assemble(growth.Parts, height, span, context, (part, at) => new(part, Y: at - part.Bottom), out _);

        var largest = growth.Sizes[^1];
        return growth.Sizes.Length > 1 && largest.Top > largest.Bottom
            ? new StretchedBox([new(largest)], new(context.Size, height / (largest.Top - largest.Bottom)), context.Color, span)
            : context.Glyph(largest, span);
    }

    /// <summary>
    /// An assembly of a width, or the narrowest that there is. A hat or a tilde has no parts, so its largest variant is scaled.
    /// </summary>
    public static Box Horizontal(Glyph glyph, float width, SourceSpan span, LayoutContext context)
    {
        var growth = glyph.Horizontal;
        if (growth.Parts.Length > 0)
        {
            var assembly = Assemble(growth.Parts, width, span, context, (part, at) => new(part, X: at), out var length);
            assembly.Width = length;
            return assembly;
        }

        var largest = growth.Sizes[^1];
        var ink = largest.Right - largest.Left;
        return growth.Sizes.Length > 1 && ink > 0 && width > ink * context.Size
            ? new StretchedBox(
                [new(largest, -largest.Left)], new(width / ink, context.Size), context.Color, span)
            { Width = width }
            : context.Glyph(largest, span);
    }

    /// <summary>
    /// Repeats the extenders until the target is in reach, then shares the overlap among the joints to meet it.
    /// </summary>
    private static StretchedBox Assemble(
        GlyphPart[] parts, float target, SourceSpan span, LayoutContext context,
        Func<Glyph, float, Piece> place, out float length)
    {
        target /= context.Size;
        var leastOverlap = parts[0].Glyph.Font.MathTable.MinConnectorOverlap;
        var chain = Chain(parts, target, leastOverlap, span, context.Session);
        float longest = chain[0].Advance, play = 0;
        for (var i = 1; i < chain.Count; i++)
        {
            longest += chain[i].Advance - leastOverlap;
            play += Play(i);
        }

        var squeeze = play > 0 ? Math.Clamp((longest - target) / play, 0, 1) : 0;
        var pieces = new Piece[chain.Count];
        var end = 0.0;
        for (var i = 0; i < pieces.Length; i++)
        {
            var start = i == 0 ? 0 : end - leastOverlap - (squeeze * Play(i));
            pieces[i] = place(chain[i].Glyph, (float)start);
            end = start + chain[i].Advance;
        }

        length = (float)end * context.Size;
        return new(pieces, new(context.Size, context.Size), context.Color, span);

        float Play(int joint) => Math.Max(0, Math.Min(chain[joint - 1].EndConnector, chain[joint].StartConnector) - leastOverlap);
    }

    private static List<GlyphPart> Chain(
        GlyphPart[] parts, float target, float leastOverlap, SourceSpan span, LayoutSession session)
    {
        float bare = leastOverlap, perRound = 0;
        var extenders = 0;
        foreach (var part in parts)
        {
            if (part.IsExtender)
                (perRound, extenders) = (perRound + part.Advance - leastOverlap, extenders + 1);
            else
                bare += part.Advance - leastOverlap;
        }

        var rounds = perRound > 0 ? Math.Ceiling((target - (Tolerance / 10) - bare) / perRound) : 0;
        rounds = Math.Max(rounds, extenders == parts.Length ? 1 : 0);
        var chain = new List<GlyphPart>(parts.Length + session.Repeat(rounds * extenders, span));
        foreach (var part in parts)
        {
            for (var i = 0; i < (part.IsExtender ? rounds : 1); i++)
                chain.Add(part);
        }

        return chain;
    }
}
