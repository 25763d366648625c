namespace Algebra.Parsing;

/// <summary><c>\dots</c>, which as in amsmath is low or centred by what follows it.</summary>
internal static class DotsCommands
{
    public static CommandSpec[] Declare() =>
        [CommandSpec.Primitive(@"\dots", [], Build) with { InText = TextSymbols.DeclareCharacter(@"\dots", "…") }];

    private static SymbolNode Build(CommandCall call)
    {
        ref readonly var next = ref call.Context.Math.Peek();
        var symbol = next.Kind == TexTokenKind.Character ? SymbolTable.For(next.CodePoint) : next.Command?.MathSymbol;
        var isCentered = symbol?.Class is AtomClass.Binary or AtomClass.Relation or AtomClass.Operator
            || next.Command?.Name is @"\not" or @"\iff" or @"\implies" or @"\impliedby" or @"\mathbin" or @"\mathrel";
        return new SymbolNode(call.Span, SymbolTable.Named(isCentered ? @"\cdots" : @"\ldots"));
    }
}
