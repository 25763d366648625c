using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Accents, lines and braces above and below a formula.</summary>
internal static class MathMLAccents
{
    public static void Write(MathMLWriter writer, AccentNode node, MathMLContext context)
    {
        var accent = node.Accent;
        var (start, end) = accent.IsBelow
            ? ("<munder accentunder=\"true\">", "</munder>")
            : ("<mover accent=\"true\">", "</mover>");
        var mark = MarkOf(accent);
        writer.Write(start, node.Body, context.Inside, "<mo");
        writer.Xml.Attribute("stretchy", accent.Kind == AccentKind.Fixed ? "false" : "true");
        if (accent.Kind == AccentKind.Fixed && mark is '→' or '…')
            writer.Xml.Attribute("mathsize", "70%");
        MathMLTokens.EndOperator(writer.Xml, mark, OperatorSpace.Implied);
        writer.Xml.Raw(end);
    }

    // Chromium centres only the spacing form of a mark, but stretches a line or a hat only in its combining form.
    private static int MarkOf(Accent accent) => accent.CodePoint switch
    {
        _ when accent.Kind is AccentKind.Line or AccentKind.Segment => 0x332,
        0x300 => '`',
        0x301 => '´',
        0x302 when accent.Kind == AccentKind.Fixed => 'ˆ',
        0x303 or 0x330 => '˜',
        0x304 => '¯',
        0x306 => '˘',
        0x307 => '˙',
        0x308 => '¨',
        0x30A => '˚',
        0x30C => 'ˇ',
        0x20D0 => '↼',
        0x20D1 => '⇀',
        0x20D6 or 0x20EE => '←',
        0x20D7 or 0x20EF => '→',
        0x20DB => '…',
        0x20E1 or 0x34D => '↔',
        var other => other,
    };
}
