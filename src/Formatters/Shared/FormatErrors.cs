using System.Text;
using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Formatters;

internal static class FormatErrors
{
    public const string NoFormCode = "no-form";

    /// <summary>
    /// Shared subtrees and templates that repeat an argument can make the text far larger than the tree in memory.
    /// </summary>
    private const int MaxLength = 20_000_000;

    /// <summary>The format cannot say this, or would take it for something else.</summary>
    public static LatexAlgebraException NoForm(string format, Expr node) =>
        new(NoFormCode, $"{format} has no form for {Describe(node)}.", node.Span);

    /// <summary>Every writer calls this once for each node.</summary>
    public static void Guard(Expr node, StringBuilder output)
    {
        if (!node.Operands.IsEmpty)
            StackGuard.Check(node.Span);
        if (output.Length > MaxLength)
            throw new LatexAlgebraException(
                AlgebraErrors.SizeLimitCode, "The text would have more than 20,000,000 characters.", node.Span);
    }

    private static string Describe(Expr node) => node switch
    {
        Call { Primes: 0 } call =>
            $"the function {call.Function.Name}" + (call.Function.IsBuiltIn ? "" : " with these arguments"),
        Call call => $"the {(call.Primes < 0 ? "inverse" : "derivative")} of {call.Function.Name} here",
        Constant { Kind: ConstantKind.Omitted } => "a relation without a left side",
        Constant constant => LatexSigns.SignFor(constant.Kind),
        Relation relation => $"the relation {LatexSigns.SignFor(relation.Kinds[0])}",
        Logic logic => LatexSigns.SignFor(logic.Kind),
        SetOperation operation => LatexSigns.SignFor(operation.Kind),
        BigOperator big => $"a {big.Kind.ToString().ToLowerInvariant()} ({LatexSigns.SignFor(big.Kind)}) over this range",
        Collection collection => $"a {collection.Kind.ToString().ToLowerInvariant()}",
        Quantity quantity => $"the unit {quantity.Unit}",
        Symbol symbol => $"the name {symbol.Name}",
        Text text => $"the words \"{text.Content}\"",
        IndexedSymbol indexed => $"the variable subscript of {indexed.Stem.Name}",
        PlusMinus => @"\pm",
        Integral => "this integral",
        Derivative => "this derivative",
        Limit => "a limit",
        EvaluationBar => "this evaluation bar",
        Interval => "an interval",
        SetBuilder => "this set-builder",
        _ => "this expression",
    };
}
