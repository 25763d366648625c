using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>What a change of alphabet, style, size or colour, or a piece of markup, does to the context of its body.</summary>
internal static class ScopeLayout
{
    public static LayoutContext Apply(ScopeNode scope, LayoutContext context) => scope switch
    {
        FontNode font => context with
        {
            Variant = MathAlphabets.Combine(context.Variant, font.Variant),
            IsRoundhand = font.Spelling == @"\mathscr" || (context.IsRoundhand && font.Variant == MathVariant.BoldSymbol),
        },
        StyleNode style => context.InStyle(style.Style),
        SizeNode size => context.AtTextSize((float)size.Scale),
        ColorNode color => context with { Color = Rgba.From(color.Color) },
        MarkupNode markup => context.Session.Options.Trust ? WithMarkup(markup, context) : context,
        _ => throw LayoutErrors.Misplaced(scope.Span),
    };

    private static LayoutContext WithMarkup(MarkupNode markup, LayoutContext context)
    {
        if (DisplayRegion.IsSafe(DisplayRegion.KindOf(markup.Kind), markup.Value))
            return context with { Markup = context.Markup.Add(markup) };

        context.Session.Warn(LayoutErrors.UnsafeMarkup(markup.Span));
        return context;
    }
}
