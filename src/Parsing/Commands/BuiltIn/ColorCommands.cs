using static Algebra.Parsing.ArgumentKind;
using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary>Colours of ink, of boxes and of table cells.</summary>
internal static class ColorCommands
{
    /// <summary>KaTeX's commands that colour their argument.</summary>
    public const string Named = """
        \blue = 6495ED  \orange = FFA500  \pink = FF00AF  \red = DF0030  \green = 28AE7B  \purple = 9D38BD  \blueA = CCFAFF
        \blueB = 80F6FF  \blueC = 63D9EA  \blueD = 11ACCD  \blueE = 0C7F99  \tealA = 94FFF5  \tealB = 26EDD5  \tealC = 01D1C1
        \tealD = 01A995  \tealE = 208170  \greenA = B6FFB0  \greenB = 8AF281  \greenC = 74CF70  \greenD = 1FAB54
        \greenE = 0D923F  \goldA = FFD0A9  \goldB = FFBB71  \goldC = FF9C39  \goldD = E07D10  \goldE = A75A05  \redA = FCA9A9
        \redB = FF8482  \redC = F9685D  \redD = E84D39  \redE = BC2612  \maroonA = FFBDE0  \maroonB = FF92C6
        \maroonC = ED5FA6  \maroonD = CA337C  \maroonE = 9E034E  \purpleA = DDD7FF  \purpleB = C6B9FC  \purpleC = AA87FF
        \purpleD = 7854AB  \purpleE = 543B78  \mintA = F5F9E8  \mintB = EDF2DF  \mintC = E0E5CC  \grayA = F6F7F7
        \grayB = F0F1F2  \grayC = E3E5E6  \grayD = D6D8DA  \grayE = BABEC2  \grayF = 888D93  \grayG = 626569  \grayH = 3B3E40
        \grayI = 21242C  \kaBlue = 314453  \kaGreen = 71B307  \gray = 808080
        """;

    public static CommandSpec DeclareNamed(string name, string hex) => Expanding(name, $@"\textcolor[HTML]{{{hex}}}{{#1}}");

    public static CommandSpec[] Declare() =>
    [
        InAnyMode(
            @"\color",
            [Color, Rest],
            call => new ColorNode(call.Span, call.Color(0), call.Content(1), isSwitch: true),
            Packages.Color),
        InAnyMode(@"\textcolor", [Color, Content], BuildColored, Packages.Color) with { Aliases = [@"\mathcolor"] },
        InAnyMode(@"\colorbox", [Color, Text], call => Filled(call, call.Boxed(1)), Packages.Color),
        InAnyMode(@"\fcolorbox", [Color, Color, Text], BuildFramed, Packages.Color),
        Primitive(@"\pagecolor", [Color, Rest], BuildPage, Packages.Color),
        InAnyMode(@"\definecolor", [Raw, Raw, Raw], Define),
        InTable(@"\cellcolor", (table, color) => table.CellColor = color),
        InTable(@"\rowcolor", (table, color) => table.RowColor = color),
        InTable(@"\columncolor", (table, color) => table.ColumnColor = color),
    ];

    private static ColorNode BuildColored(CommandCall call) => new(call.Span, call.Color(0), call.Content(1), isSwitch: false);

    private static EncloseNode Filled(CommandCall call, SyntaxNode body) =>
        new(call.Span, @"\colorbox", EncloseKind.Fill, body) { Background = call.Color(0) };

    private static EncloseNode BuildFramed(CommandCall call) =>
        new(call.Span, @"\fcolorbox", EncloseKind.Frame, call.Boxed(2)) { Border = call.Color(0), Background = call.Color(1) };

    // A formula has no page, so the colour goes behind the rest of it.
    private static EncloseNode BuildPage(CommandCall call)
    {
        var rest = new StyleNode(call.Span, @"\displaystyle", MathStyle.Display, call.Node(1));
        return Filled(call, TextModeParser.Wrap(TemplateParser.AsInlineMath(rest), @"\mbox"));
    }

    private static RowNode Define(CommandCall call)
    {
        var color = new ArgumentParser(call.Context, call.Token).ToColor(call.Raw(1).Trim(), call.Raw(2).Trim(), call.Span).Value;
        call.Context.Colors[string.Concat(call.Raw(0).Split())] = color;
        return call.Nothing;
    }

    private static CommandSpec InTable(string name, Action<TableParser, TexColor> set)
    {
        return InAnyMode(name, [Color], Build, Packages.ColorTable);

        SyntaxNode Build(CommandCall call)
        {
            if (call.Context.Table is not { } table)
                return call.Error(SyntaxCodes.Misplaced, $"{name} belongs in a table.");
            set(table, call.Color(0));
            return call.Nothing;
        }
    }
}
