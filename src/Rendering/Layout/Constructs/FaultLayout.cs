namespace Algebra.Rendering;

/// <summary>What stands in for a part that is broken or missing.</summary>
internal static class FaultLayout
{
    private const float SlotWidth = 0.55f;
    private const float SlotHeight = 0.68f;
    private const float SlotMargin = 0.08f;

    /// <summary>The source in the error colour, or an empty slot in that colour when there is none.</summary>
    public static Box Error(string text, SourceSpan span, LayoutContext context)
    {
        context = context with { Color = context.Session.Options.ErrorColor };
        return string.IsNullOrWhiteSpace(text) ? Slot(span, context) : Verbatim(text, span, context);
    }

    public static Box Verbatim(string text, SourceSpan span, LayoutContext context)
    {
        var printable = string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
        return TextRunLayout.Layout(printable, span, context.ForText() with { Face = new() { Family = TextFamily.Monospace } });
    }

    public static Box Slot(SourceSpan span, LayoutContext context)
    {
        var border = EnclosureLayout.Border(SlotWidth * context.Size, SlotHeight * context.Size, span, context);
        var margin = SlotMargin * context.Size;
        return new GroupBox("slot", span, border.Width + (2 * margin), border.Move(margin));
    }
}
