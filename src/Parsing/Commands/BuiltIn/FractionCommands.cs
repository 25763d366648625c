using static Algebra.Parsing.ArgumentKind;
using static Algebra.Parsing.CommandSpec;
using static Algebra.Parsing.DelimiterCommands;

namespace Algebra.Parsing;

/// <summary>Fractions, binomials and roots.</summary>
internal static class FractionCommands
{
    private const string General = @"\genfrac";

    public static CommandSpec[] Declare() =>
    [
        Fraction(new(@"\frac"), package: null),
        Fraction(new(@"\dfrac", MathStyle.Display)),
        Fraction(new(@"\tfrac", MathStyle.Text)),
        Fraction(Binomial(@"\binom", null)),
        Fraction(Binomial(@"\dbinom", MathStyle.Display)),
        Fraction(Binomial(@"\tbinom", MathStyle.Text)),
        Primitive(@"\cfrac", [Optional | Raw, ArgumentKind.Math, ArgumentKind.Math], BuildContinued, Packages.AmsMath),
        Primitive(
            General, [Delimiter, Delimiter, Raw, Raw, ArgumentKind.Math, ArgumentKind.Math], BuildGeneral, Packages.AmsMath),
        Primitive(@"\sqrt", [Optional | ArgumentKind.Math, ArgumentKind.Math], BuildRoot),
        Marker(@"\over", CommandRole.Infix),
        Marker(@"\atop", CommandRole.Infix),
        Marker(@"\above", CommandRole.Infix),
        Marker(@"\choose", CommandRole.Infix),
        Marker(@"\brace", CommandRole.Infix),
        Marker(@"\brack", CommandRole.Infix),
        Marker(@"\overwithdelims", CommandRole.Infix),
        Marker(@"\atopwithdelims", CommandRole.Infix),
        Marker(@"\abovewithdelims", CommandRole.Infix),
    ];

    /// <summary>Parses the command such as <c>\over</c> that is next, and the rest of its group.</summary>
    public static FractionNode ParseInfix(ParseContext context, RowNode numerator)
    {
        var token = context.Tokens.Take();
        var shape = ReadInfixShape(new ArgumentParser(context, token), token.Command!.Name);
        context.Require(shape.Spelling == @"\frac" ? null : Packages.AmsMath);

        var mark = context.Nodes.Count;
        context.ParseItems(context.Awaited with { Closers = context.Awaited.Closers | Closers.Infix });
        var denominator = context.PopRow(mark);
        return new FractionNode(numerator.Span.Cover(token.Span).Cover(denominator.Span), shape, numerator, denominator);
    }

    private static FractionShape ReadInfixShape(ArgumentParser arguments, string name)
    {
        var shape = name switch
        {
            @"\over" => new FractionShape(@"\frac"),
            @"\choose" => Binomial(@"\binom", null),
            @"\brace" => new(General, null, default(TexLength), SymbolTable.ForAscii('{'), SymbolTable.ForAscii('}')),
            @"\brack" => new(General, null, default(TexLength), SymbolTable.ForAscii('['), SymbolTable.ForAscii(']')),
            @"\atop" or @"\atopwithdelims" => new(General, null, default(TexLength)),
            _ => new(General),
        };
        if (name.EndsWith("withdelims", StringComparison.Ordinal))
            shape = shape with { Open = SymbolOf(arguments.Parse(Delimiter)), Close = SymbolOf(arguments.Parse(Delimiter)) };
        return name is @"\above" or @"\abovewithdelims"
            ? shape with { Thickness = ((ValueNode<TexLength>)arguments.Parse(Length)).Value }
            : shape;
    }

    private static FractionShape Binomial(string name, MathStyle? style) =>
        new(name, style, default(TexLength), SymbolTable.ForAscii('('), SymbolTable.ForAscii(')'));

    private static CommandSpec Fraction(FractionShape shape, string? package = Packages.AmsMath) => Primitive(
        shape.Spelling,
        [ArgumentKind.Math, ArgumentKind.Math],
        call => new FractionNode(call.Span, shape, call.Node(0), call.Node(1)),
        package);

    // An editor leaves \sqrt[]{x} when the index is deleted, and TeX draws that as a square root.
    private static RadicalNode BuildRoot(CommandCall call) =>
        new(call.Span, call.Node(1), call.Node(0) is RowNode { Items: [] } ? null : call.Node(0));

    private static SyntaxNode BuildContinued(CommandCall call)
    {
        if (call.Raw(0).Trim() is not (("" or "l" or "c" or "r") and var side))
            return call.Error(SyntaxCodes.InvalidArgument, @"The optional argument of \cfrac is l or r.");

        var shape = new FractionShape(@"\cfrac", MathStyle.Display, NumeratorAlignment: TableCommands.AlignmentOf(side));
        return new FractionNode(call.Span, shape, call.Node(1), call.Node(2));
    }

    private static SyntaxNode BuildGeneral(CommandCall call)
    {
        var (bar, style) = (call.Raw(2).Trim(), call.Raw(3).Trim());
        if (style is not ("" or "0" or "1" or "2" or "3"))
        {
            return call.Error(
                SyntaxCodes.InvalidArgument, @"The style of \genfrac is empty, or 0 (display) to 3 (scriptscript).");
        }

        TexLength? thickness = bar.Length == 0
            ? null
            : new ArgumentParser(call.Context, call.Token).ToLength(bar, call.Span).Value;
        MathStyle? forced = style.Length == 0 ? null : (MathStyle)(style[0] - '0');
        var shape = new FractionShape(General, forced, thickness, SymbolOf(call.Node(0)), SymbolOf(call.Node(1)));
        return new FractionNode(call.Span, shape, call.Node(4), call.Node(5));
    }
}
