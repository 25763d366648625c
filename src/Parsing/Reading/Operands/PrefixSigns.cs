using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>Reads the signs that act on the factor after them: ∇ in its four uses, and the complement ∁ within a set.</summary>
internal static class PrefixSigns
{
    public static Expr? TryRead(ReadContext context) => SyntaxShapes.SymbolOf(context.Next.Node) switch
    {
        '∇' => TryReadNabla(context),
        '∁' when context.Peek(1).Scripts is { Subscript: { } whole, Superscript: null, Primes: 0 } =>
            ReadComplement(context, whole),
        _ => null,
    };

    // These are named but not carried out, as the formula does not say what the coordinates are.
    private static Call? TryReadNabla(ReadContext context)
    {
        var (start, after) = (context.Next.Span, context.Peek(1));
        var name = after switch
        {
            { StartsOperand: true } => "grad",
            { Kind: LexemeKind.Times, Code: '⋅' } => "div",
            { Kind: LexemeKind.Times, Code: '×' } => "curl",
            { Scripts: { Subscript: null, Primes: 0 } scripts } when SyntaxShapes.DigitsOf(scripts.Superscript) == "2" =>
                "laplacian",
            _ => null,
        };
        if (name is null)
            return null;
        context.Skip(after.StartsOperand ? 1 : 2);
        var function = context.Settings.Functions.FindOwn(name) ?? FunctionDefinition.Declared(new SymbolParts(name));
        return new Call(function, FactorReader.Read(context)) { Span = context.SpanFrom(start) };
    }

    private static SetOperation ReadComplement(ReadContext context, SyntaxNode whole)
    {
        var start = context.Next.Span;
        context.Skip(2);
        var (universe, part) = (ListReader.ReadPart(context, whole), FactorReader.Read(context));
        return new SetOperation(
            SetOperationKind.Difference, Shapes.AsSet(universe), Shapes.AsSet(part))
        { Span = context.SpanFrom(start) };
    }
}
