using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Formatters;

/// <summary>Writes plain text for math.js or for Algebrite alone, and refuses what that system cannot compute.</summary>
internal sealed class TextDialectWriter(TextDialect dialect, FormatSettings settings)
    : PlainTextWriter(dialect == TextDialect.MathJs ? "math.js" : "Algebrite", settings)
{
    private readonly SeriesExpander _series = new();

    private bool IsMathJs => dialect == TextDialect.MathJs;

    protected override string? SignOf(Expr term) => term is PlusMinus ? throw Refuse(term) : base.SignOf(term);

    protected override Form FormOf(Expr node, Precedence place) => node switch
    {
        _ when Equivalents.Explicit(node) is { } restated => restated,
        Placeholder => throw AlgebraErrors.Incomplete(node.Span),
        Constant { Kind: ConstantKind.True or ConstantKind.False } truth when !IsMathJs =>
            truth.Kind == ConstantKind.True ? "1" : "0",
        Constant { Kind: var kind } when kind > (IsMathJs ? ConstantKind.False : ConstantKind.E) => throw Refuse(node),
        Collection { Kind: CollectionKind.Set or CollectionKind.Ratio } => throw Refuse(node),
        Collection => Fenced("[", node.Operands, "]"),
        Relation { Kinds: [<= RelationKind.GreaterOrEqual] } relation => FormOf(relation, isWhole: false),
        Logic { Kind: LogicKind.Implies, Operands: [var premise, var conclusion] } =>
            new Logic(LogicKind.Or, new Logic(LogicKind.Not, premise), conclusion),
        Logic { Kind: LogicKind.And or LogicKind.Or or LogicKind.Not } => base.FormOf(node, place),
        Logic { Kind: LogicKind.Xor } or Quantity or IndexedSymbol or Text when IsMathJs => base.FormOf(node, place),
        Piecewise piecewise => FormOf(piecewise),
        EvaluationBar bar when Equivalents.Substituted(bar) is { } value => value,
        BigOperator big when IsMathJs => _series.Expand(big) ?? throw Refuse(node),
        BigOperator { Kind: BigOperatorKind.Sum or BigOperatorKind.Product, Upper: not null } or Integral { Region: null }
            or Derivative { Variable: not null } when !IsMathJs => base.FormOf(node, place),
        Relation or Logic or Binder or Quantity or IndexedSymbol or Text or PlusMinus or Interval or SetOperation or SetBuilder =>
            throw Refuse(node),
        _ => base.FormOf(node, place),
    };

    protected override Form FormOf(OddRoot root) => IsMathJs ? base.FormOf(root) : root.ByMagnitude();

    protected override Form MatrixProduct(ImmutableArray<Expr> factors) =>
        IsMathJs ? Form.Infix(factors, "*", Precedence.Product) : Apply("dot", factors);

    protected override Form FormOf(Call call)
    {
        var exports = Settings.Functions.Resolve(call.Function).Exports;
        return call.Primes != 0 ? throw Refuse(call)
            : Equivalents.AsFallingProduct(call) is { } product ? product
            : ((IsMathJs ? exports.MathJs : exports.Algebrite) ?? exports.Text) is { } spelling
                ? Export(spelling, WithLists(call))
            : call.Function.IsBuiltIn ? throw Refuse(call)
            : base.FormOf(call);
    }

    /// <summary>Where no case holds, the value is one that the system cannot mistake for a number.</summary>
    private Form FormOf(Piecewise piecewise)
    {
        var (open, then, next, close) = IsMathJs ? ("(", " ? ", " : ", ")") : ("test(", Comma, Comma, ")");
        var cases = piecewise.Cases.SelectMany(row => new Piece[] { row.Condition, then, row.Value, next });
        return Form.Closed([open, .. cases, piecewise.Otherwise is { } otherwise ? (Piece)otherwise : "NaN", close]);
    }
}
