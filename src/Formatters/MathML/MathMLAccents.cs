using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Accents, lines and braces above and below a formula.</summary>
internal static class MathMLAccents
{
    public static void Write(MathMLWriter writer, AccentNode node, MathMLContext context)
    {
        var accent = node.Accent;
        var (start, end) = accent.IsBelow ? ("<munder accentunder=\"true\">", "</munder>") : ("<mover accent=\"true\">", "</mover>");
        writer.Write(start, node.Body, context.Inside, accent.Kind == AccentKind.Fixed ? "<mo stretchy=\"false\"" : "<mo stretchy=\"true\"");
        MathMLTokens.EndOperator(writer.Xml, MarkOf(accent), OperatorSpace.Implied);
        writer.Xml.Raw(end);
    }

    // MathML wants the spacing form of a mark. A combining one would sit on the ">" of its tag.
    private static int MarkOf(Accent accent) => accent.Kind is AccentKind.Line or AccentKind.Segment
        ? accent.IsBelow ? '_' : '‾'
        : accent.CodePoint switch
        {
            0x300 => '`',
            0x301 => '´',
            0x302 => 'ˆ',
            0x303 or 0x330 => '˜',
            0x304 or 0x305 => '¯',
            0x306 => '˘',
            0x307 => '˙',
            0x308 => '¨',
            0x30A => '˚',
            0x30B => '˝',
            0x30C => 'ˇ',
            0x20D0 => '↼',
            0x20D1 => '⇀',
            0x20D6 or 0x20EE => '←',
            0x20D7 or 0x20EF when accent.Kind == AccentKind.Wide => '→',
            0x20E1 or 0x34D => '↔',
            var other => other,
        };
}
