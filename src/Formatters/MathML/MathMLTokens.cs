using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>The leaves of MathML: identifiers, numbers, operators and spaces.</summary>
internal static class MathMLTokens
{
    /// <summary>The attributes of a delimiter that grows about the math axis.</summary>
    public const string Growing = " stretchy=\"true\" symmetric=\"true\"";

    private const string Rigid = " stretchy=\"false\"";

    // The spaces between atoms, from 0 to 5 mu.
    private static readonly string[] MuWidths = ["0", "0.0556em", "0.1111em", "0.1667em", "0.2222em", "0.2778em"];

    public static bool IsOperator(MathSymbol symbol) =>
        symbol.Class != AtomClass.Ordinary || symbol.CodePoint is '/' or '|' or '‖' or '.' or '\\' or '¬' or '′' or '∀' or '∃';

    public static void Symbol(MarkupBuffer xml, MathSymbol symbol, MathMLContext context)
    {
        var codePoint = symbol.CodePoint;
        if (IsOperator(symbol))
        {
            xml.Raw(context.Variant == MathVariant.BoldSymbol ? "<mo style=\"font-weight:bold\"" : "<mo").Raw(FormOf(symbol));
            EndOperator(xml, codePoint, context.Space);
            return;
        }

        // A browser makes a lone letter italic. MathML Core has the other alphabets only as characters of their own.
        var styled = MathAlphabets.Apply(codePoint, context.Variant);
        if (styled == MathAlphabets.Apply(codePoint, MathVariant.Italic))
            xml.Raw("<mi>").Character(codePoint).Raw("</mi>");
        else
            xml.Raw(styled == codePoint ? "<mi mathvariant=\"normal\">" : "<mi>").Character(styled).Raw("</mi>");
    }

    /// <summary>Writes the rest of an <c>mo</c> element whose start tag is still open.</summary>
    public static void EndOperator(MarkupBuffer xml, int codePoint, OperatorSpace space)
    {
        if (!space.IsImplied)
            xml.Raw(" lspace=\"").Raw(MuWidths[space.Before]).Raw("\" rspace=\"").Raw(MuWidths[space.After]).Raw("\"");
        xml.Raw(">").Character(codePoint).Raw("</mo>");
    }

    public static void Number(MarkupBuffer xml, string digits, MathMLContext context)
    {
        xml.Raw(context.Variant == MathVariant.Italic ? "<mn style=\"font-style:italic\">" : "<mn>");
        foreach (var digit in digits)
            xml.Character(MathAlphabets.Apply(digit, context.Variant));
        xml.Raw("</mn>");
    }

    public static void OperatorName(MathMLWriter writer, OperatorNameNode node, MathMLContext context)
    {
        var variant = MathAlphabets.Combine(context.Variant, MathVariant.Upright);
        if (node.Body is { } body)
        {
            writer.Write(body, context.Inside with { Variant = variant });
            return;
        }

        writer.Xml.Raw(node.Name.Length == 1 ? "<mi mathvariant=\"normal\">" : "<mi>");
        foreach (var letter in node.Name.EnumerateRunes())
            writer.Xml.Character(MathAlphabets.Apply(letter.Value, variant));
        writer.Xml.Raw("</mi>");
    }

    /// <summary>The invisible operator between a function's name and its argument.</summary>
    public static void ApplyFunction(MarkupBuffer xml, byte spaceAfter) =>
        EndOperator(xml.Raw("<mo"), '\u2061', new OperatorSpace(0, spaceAfter, IsImplied: spaceAfter == 0));

    /// <summary>A delimiter that grows with its row, or nothing for <c>\left.</c>.</summary>
    public static void Fence(MarkupBuffer xml, MathSymbol? delimiter, string form)
    {
        if (delimiter is null)
            return;

        xml.Raw("<mo").Attribute("form", form);
        var isKnown = delimiter.CodePoint is '(' or ')' or '[' or ']' or '{' or '}'
            && (delimiter.Class == AtomClass.Open) == (form == "prefix");
        xml.Raw(isKnown ? "" : Growing);
        EndOperator(xml, delimiter.CodePoint, new OperatorSpace(0, 0, IsImplied: isKnown));
    }

    public static void Middle(MarkupBuffer xml, MiddleNode middle)
    {
        if (middle.Delimiter is null)
            xml.Raw("<mrow></mrow>");
        else
            EndOperator(xml.Raw("<mo").Raw(Growing), middle.Delimiter.CodePoint, default);
    }

    public static void SizedDelimiter(MarkupBuffer xml, SizedDelimiterNode node, MathMLContext context)
    {
        if (node.Delimiter is null)
        {
            xml.Raw("<mrow></mrow>");
            return;
        }

        var size = 0.6 * (node.Size + 1);
        xml.Raw("<mo").Raw(Growing).Raw(" minsize=\"").Em(size).Raw("\" maxsize=\"").Em(size).Raw("\"");
        EndOperator(xml, node.Delimiter.CodePoint, context.Space);
    }

    public static void Space(MarkupBuffer xml, SpaceNode space, MathMLContext context)
    {
        if (space.Spelling is [>= '\u2062' and <= '\u2064' and var invisible])
            EndOperator(xml.Raw("<mo"), invisible, default);
        else
            Space(xml, context.ToEm(space.Width));
    }

    // MathML Core has no negative width.
    public static void Space(MarkupBuffer xml, double em) =>
        xml.Raw(em < 0 ? "<mspace style=\"margin-inline-start:" : "<mspace width=\"").Em(em).Raw("\"></mspace>");

    public static void Placeholder(MarkupBuffer xml) => xml.Raw("<mi>").Character('□').Raw("</mi>");

    public static void Error(MarkupBuffer xml, ErrorNode error) =>
        xml.Raw("<merror><mtext>").Text(error.Text.Length == 0 ? "□" : error.Text).Raw("</mtext></merror>");

    // TeX stretches nothing unless it is asked to, and chooses the place of limits before MathML sees them.
    private static string FormOf(MathSymbol symbol) => symbol switch
    {
        { Class: AtomClass.Operator, Spelling: @"\smallint" } => " largeop=\"false\"",
        { Class: AtomClass.Operator } => symbol.IsIntegral ? "" : " movablelimits=\"false\"",
        { CodePoint: '!' or '?' } => "",
        { Class: AtomClass.Open or AtomClass.Close } => Rigid,
        { CodePoint: '|' or '‖' or (>= '←' and <= '⇿') or (>= '⟰' and <= '⟿') } => Rigid,
        _ => "",
    };
}
