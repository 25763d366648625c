using System.Runtime.InteropServices;

namespace Algebra.Rendering;

/// <summary>The glyphs and images of one SVG file, each defined once and used by its id.</summary>
internal sealed class SvgDefinitions
{
    private readonly OrderedDictionary<object, int> _numbers = new(32, ReferenceEqualityComparer.Instance);
    private readonly string _prefix;

    public SvgDefinitions(DisplayList list, Appearance appearance)
    {
        // Ids start with a hash of the picture, so two that are inlined in one page share an id only if they share its meaning.
        var hash = default(StableHash).With(list.Source).With((ulong)HashOf(list.Width) << 32 | HashOf(appearance.FontSize));
        foreach (var item in list.Items)
        {
            if (item is GlyphItem { Glyph.Outline: { Segments.IsEmpty: false } outline }
                && _numbers.TryAdd(outline, _numbers.Count))
                hash = hash.With(outline.Svg.Hash.Value);
            else if (item is ImageItem { Image: var image } && _numbers.TryAdd(image, _numbers.Count))
                hash = hash.With(MemoryMarshal.Cast<byte, char>(image.Data.AsSpan()));
        }

        _prefix = (appearance.SvgIdPrefix ?? hash.ToString()) + "-";
    }

    public void Write(SvgBuffer svg)
    {
        if (_numbers.Count == 0)
            return;

        svg.Append("<defs>");
        foreach (var (definition, number) in _numbers)
        {
            svg.Append(definition is Outline ? "<path id=\"" : "<image id=\"").Append(_prefix).Number(number, 0);
            if (definition is EmbeddedImage image)
            {
                svg.Append("\" width=\"1000\" height=\"1000\" preserveAspectRatio=\"none\" xlink:href=\"data:")
                    .Append(image.MediaType)
                    .Append(";base64,").Append(Convert.ToBase64String(image.Data.AsSpan()));
            }
            else
            {
                svg.Append("\" d=\"").Append(((Outline)definition).Svg.Data);
            }

            svg.Append("\"/>");
        }

        svg.Append("</defs>");
    }

    /// <summary>Opens the <c>use</c> tag of an outline or an image. An image is one em square.</summary>
    public SvgBuffer Use(SvgBuffer svg, object definition) =>
        svg.Append("<use xlink:href=\"#").Append(_prefix).Number(_numbers[definition], 0).Append('"');

    private static uint HashOf(float value) => BitConverter.SingleToUInt32Bits(value);
}
