using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary><c>\includegraphics</c>. The picture comes from the caller's resolver, and only in a trusted formula.</summary>
internal static class ImageLayout
{
    // A picture with no size is as tall as a line of text.
    private const float DefaultHeight = 0.9f;

    public static Box Layout(ImageNode node, LayoutContext context)
    {
        var session = context.Session;
        var name = node.AlternativeText ?? node.Source;
        if (!session.Options.Trust)
        {
            session.Warn(LayoutErrors.UntrustedImage(node.Span));
            return FaultLayout.Verbatim(name, node.Span, context);
        }

        if (session.Options.ImageResolver?.Invoke(node.Source) is { } image)
            return Sized(image, node, context);

        var error = LayoutErrors.MissingImage(node.Source, node.Span);
        if (!session.Options.DrawErrors)
            throw new LatexAlgebraException([error]);
        session.Warn(error);
        return FaultLayout.Error(name, node.Span, context);
    }

    // What the author leaves out follows from the picture's own proportions.
    private static ImageBox Sized(EmbeddedImage image, ImageNode node, LayoutContext context)
    {
        var aspect = image.Width / (float)image.Height;
        var (width, height) = (Length(node.Width), Length(node.Height));
        var total = Length(node.TotalHeight) ?? height ?? width / aspect ?? DefaultHeight * context.Size;
        var above = Math.Min(height ?? total, total);
        return new(image, node.Span)
        {
            Width = LayoutContext.Bounded(width ?? total * aspect, node.Span),
            Height = LayoutContext.Bounded(above, node.Span),
            Depth = total - above,
        };

        float? Length(TexLength? length) => length is { Value: > 0 } given ? context.Length(given, node.Span) : null;
    }
}
