namespace Algebra.Parsing;

/// <summary>What <c>\not</c> and the combining stroke make of an atom.</summary>
internal static class Negations
{
    private const string Plain = "=<>≤≥∈∋⊂⊃⊆⊇≡≈∼≃≅∣|∥∃≺≻⊢⊨⊩←→↔⇐⇒⇔";
    private const string Struck = "≠≮≯≰≱∉∌⊄⊅⊈⊉≢≉≁≄≇∤∤∦∄⊀⊁⊬⊭⊮↚↛↮⇍⇏⇎";

    /// <summary>Builds <c>\not</c>, which to TeX is only a stroke, and so may have nothing after it.</summary>
    public static SyntaxNode Build(CommandCall call)
    {
        var context = call.Context;
        SyntaxNode atom;

        // The backspace of \not\!p only centres the stroke, which is done here anyway.
        do
        {
            atom = context.Awaited.EndsAt(context.Math.Peek()) ? call.Nothing.AsGroup() : context.Math.ParseArgument(call.Token);
        }
        while (atom is SpaceNode { Width.Value: < 0 });

        return Negate(context, call.Span.Cover(atom.Span), atom);
    }

    /// <summary>The negated character if there is one, and else the atom with a stroke through it.</summary>
    public static SyntaxNode Negate(ParseContext context, SourceSpan span, SyntaxNode atom)
    {
        var bare = atom is RowNode { Items: [var only] } ? only : atom;
        var index = bare is SymbolNode { CodePoint: <= char.MaxValue and var plain }
            ? Plain.IndexOf((char)plain, StringComparison.Ordinal)
            : -1;
        if (index < 0)
            return new NegationNode(span, bare is SymbolNode ? bare : atom);

        // A character that only unicode-math has a name for is still written with \not, which needs no package.
        var command = SymbolTable.CommandFor(Struck[index])!;
        if (command.Package == Packages.UnicodeMath)
            return new SymbolNode(span, new MathSymbol(@"\not" + bare.Spelling, Struck[index], AtomClass.Relation));

        context.Require(command.Package);
        return new SymbolNode(span, command.MathSymbol!);
    }
}
