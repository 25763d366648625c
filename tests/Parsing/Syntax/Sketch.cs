using System.Globalization;
using Algebra.Parsing;

namespace Algebra.Tests.Syntax;

/// <summary>Writes a syntax tree on one line, so that a test can state it.</summary>
internal static class Sketch
{
    /// <summary>The tree of a formula that must have no error.</summary>
    public static string Valid(string latex, SyntaxSettings? settings = null)
    {
        var result = SyntaxParser.Parse(latex, settings ?? SyntaxSettings.Default);
        result.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).ShouldBeEmpty(latex);
        return Of(result.Root);
    }

    /// <summary>Each diagnostic as its code and the text that it points at.</summary>
    public static string Faults(string latex, SyntaxSettings? settings = null) => string.Join(
        " | ",
        Diagnostic.Locate(SyntaxParser.Parse(latex, settings ?? SyntaxSettings.Default).Diagnostics, latex)
            .Select(fault => $"{fault.Code} {latex.Substring(fault.Offset, fault.Length)}"));

    public static string Of(SyntaxNode? node) => node switch
    {
        null => "-",
        RowNode row => row.IsBraced ? $"{{{Join(row.Items, " ")}}}" : Join(row.Items, " "),
        SymbolNode => node.Spelling,
        NumberNode number => number.Text,
        TextRunNode run => $"'{run.Text}'",
        RawNode raw => $"<{raw.Text}>",
        ErrorNode error => $"?{error.Text}",
        ScriptsNode scripts => $"[{Of(scripts.Base)}{new string('\'', scripts.Primes)}"
            + $"{Script("_", scripts.Subscript)}{Script("^", scripts.Superscript)}]",
        OperatorNameNode name =>
            node.Spelling == @"\operatorname" ? $"op({(name.Name.Length > 0 ? name.Name : Of(name.Body))})" : node.Spelling,
        DelimitedNode pair => $"left({pair.Open?.Spelling ?? "."} {Of(pair.Body)} {pair.Close?.Spelling ?? "."})",
        MiddleNode middle => $"middle({middle.Delimiter?.Spelling})",
        SizedDelimiterNode sized => $"{sized.Spelling}({sized.Delimiter?.Spelling})",
        SpaceNode { Spelling: @"\kern" or @"\mkern" or @"\hspace" } space => $"{space.Spelling}({space.Width})",
        BreakNode { Gap: { } gap } => $@"\\({gap})",
        RuleNode rule => $"rule({rule.Width}, {rule.Height}, {rule.Raise})",
        ColorNode color => $"{color.Color}({Of(color.Body)})",
        MarkupNode markup => $"{markup.Spelling}(<{markup.Value}>, {Of(markup.Body)})",
        InlineMathNode math => $"${Of(math.Body)}$",
        TableNode table => $"{table.Spelling}({string.Join("; ", table.Rows.Select(OfRow))})",
        DiagramArrowNode arrow => $"@{(char)arrow.Arrow}({Of(arrow.First)}, {Of(arrow.Second)})",
        _ => PartsOf(node) is { Length: > 0 } parts ? $"{node.Spelling}({Join(parts, ", ")})" : node.Spelling,
    };

    private static SyntaxNode?[] PartsOf(SyntaxNode node) => node switch
    {
        FractionNode fraction => [fraction.Numerator, fraction.Denominator],
        RadicalNode root => root.Index is null ? [root.Body] : [root.Index, root.Body],
        CompositeNode composite => [.. composite.Arguments],
        StackNode stack => [stack.Base, stack.Over, stack.Under],
        SideScriptsNode sides => [sides.Left, sides.Base, sides.Right],
        ArrowNode arrow => [arrow.Over, arrow.Under],
        ChoiceNode choice => [.. choice.Choices],
        AccentNode accent => [accent.Body],
        ScopeNode scope => [scope.Body],
        TextNode text => [text.Body],
        TagNode tag => [tag.Body],
        BoxNode box => [box.Body],
        EncloseNode enclosure => [enclosure.Body],
        ClassNode atom => [atom.Body],
        NegationNode negation => [negation.Body],
        _ => [],
    };

    private static string OfRow(TableRow row) =>
        string.Join(" & ", row.Cells.Select(OfCell)) + (row.Tag is null ? "" : $" {Of(row.Tag)}");

    private static string OfCell(TableCell cell) =>
        cell.ColumnSpan == 1
            ? Of(cell.Content)
            : string.Create(CultureInfo.InvariantCulture, $"{cell.ColumnSpan}:{Of(cell.Content)}");

    private static string Script(string mark, SyntaxNode? script) => script is null ? "" : mark + Of(script);

    private static string Join(IEnumerable<SyntaxNode?> nodes, string separator) => string.Join(separator, nodes.Select(Of));
}
