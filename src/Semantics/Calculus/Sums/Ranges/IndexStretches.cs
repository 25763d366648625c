using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Cuts the range of a sum or product into stretches on each of which the term has one formula, and every condition of that
/// formula is proved. An index that belongs to no stretch gets its term from the body as written, so a term without a value is
/// an error in a range of any length.
/// </summary>
internal sealed class IndexStretches
{
    /// <summary>So few terms are never worth a formula.</summary>
    public const int FewestTerms = 4;

    private const int MaxStretches = 40;
    private const long MaxSteps = 400_000;

    private readonly BigOperatorKind _kind;
    private readonly Symbol _index;
    private readonly Witness _witness;
    private readonly AlgebraContext _context;
    private readonly Provisos _provisos;
    private readonly List<Expr> _parts = [];

    private IndexStretches(BigOperatorKind kind, Witness witness, AlgebraContext context) =>
        (_kind, _index, _witness, _context, _provisos) =
            (kind, context.FreshSymbol(Assumption.Integer), witness, context, new Provisos(context));

    /// <summary>The value, with conditions that do not mention the index; null if there is no formula.</summary>
    public static Conditional? Evaluate(BigOperator node, Expr lower, Expr upper, Witness witness, AlgebraContext context)
    {
        var stretches = new IndexStretches(node.Kind, witness, context);
        var body = Substitution.Replace(node.Body, node.Variable!, stretches._index);
        var isCovered = lower.IsInfinite ? stretches.CoverFromBelow(body, upper) : stretches.Cover(body, lower, upper);
        return isCovered ? stretches.Total() : null;
    }

    private Conditional Total()
    {
        var total = BigOperators.Combine(_kind, [.. _parts], _context)!;
        var isPieced = _kind == BigOperatorKind.Sum && _parts.Count is > 1 and <= MaxStretches && total.IsScalar;
        return _provisos.Attach(isPieced ? FiniteSums.Shortest(total, _context) : total);
    }

    private bool CoverFromBelow(Expr body, Expr upper)
    {
        var mirrored = Substitution.Replace(body, _index, -_index);
        return upper.IsInfinite
            ? Cover(mirrored, One, Infinity) && Cover(body, Zero, Infinity)
            : Cover(mirrored, Add(-upper), Infinity);
    }

    private bool Cover(Expr body, Expr start, Expr upper)
    {
        var ration = _context.Allow(MaxSteps);
        for (var stretch = 0; stretch < MaxStretches && !ration.IsSpent; stretch++)
        {
            if (BigOperators.CountOf(start, upper) <= FewestTerms)
                return TakeTerms(body, start, upper);
            if (!upper.IsInfinite && _witness.SignOf(upper - start, _context) < 0)
            {
                _provisos.Require(Constraint.NonNegative(start - 1 - upper));
                return true;
            }

            if (TakeStretch(body, start, upper) is not { } end)
                break;
            if (end == upper)
                return true;
            start = end + 1;
        }

        // The caller writes out a range of numbers by itself if nothing was gained here.
        return (_parts.Count > 0 || !_witness.Indices.IsEmpty) && TakeTerms(body, start, upper);
    }

    /// <summary>Takes as many terms from the start as share a formula, and returns the last index; null if it cannot.</summary>
    private Expr? TakeStretch(Expr body, Expr start, Expr upper)
    {
        Conditional term;
        try
        {
            term = TermCases.Evaluate(body, _witness.WithIndex(_index, start, _context), _context);
        }
        catch (LatexAlgebraException exception) when (!exception.IsLimit())
        {
            return exception.IsUndefinedValue() ? TakeException(body, start, upper) : null;
        }

        if (!term.Value.IsScalar || term.Value.IsInfinite)
            return null;

        var range = new IndexRange(_index, start, upper, _witness, _context);
        var holds = range.Narrow(term.Conditions);
        if (holds != true)
            return holds is null ? null : TakeException(body, start, upper);

        var stretch = range.Settle();
        var end = stretch.Value;
        if (ByFormula(term.Value, start, end) is { } value)
            _parts.Add(_provisos.Take(value));
        else if (!TakeTerms(term.Value, start, end))
            return null;
        return _provisos.Take(stretch);
    }

    private Expr? TakeException(Expr body, Expr at, Expr upper)
    {
        if (!TakeTerms(body, at, at))
            return null;
        if (!upper.IsInfinite)
            _provisos.Require(Constraint.NonNegative(upper - at));
        return at;
    }

    /// <summary>Writes out the terms. Inside another sum that must be few, as their total is its term.</summary>
    private bool TakeTerms(Expr body, Expr start, Expr end)
    {
        if (BigOperators.CountOf(start, end) is not { } count || (count > BigOperators.FewTerms && !_witness.Symbols.IsEmpty))
            return false;

        foreach (var index in BigOperators.IndicesFrom(start, count, _context))
        {
            _context.Step();
            var term = _context.CheckSize(Substitution.Replace(body, _index, index));
            _parts.Add(_provisos.Take(TermCases.Evaluate(term, _witness, _context)));
        }

        return true;
    }

    private Conditional? ByFormula(Expr term, Expr start, Expr end)
    {
        if (BigOperators.CountOf(start, end) <= FewestTerms || term.Any(part => part is Binder && part.DependsOn(_index)))
            return null;
        if (_kind == BigOperatorKind.Product)
            return Products.ProductOf(term, _index, start, end, _context);
        if (end.IsInfinite)
            return InfiniteSeries.SumOf(term, _index, start, _context);

        if (FiniteSums.SumOf(term, _index, start, end, _context) is { } closed)
            return closed;
        return NumericSums.Long(term, _index, start, end, _context) is { } approximate ? new Conditional(approximate) : null;
    }
}
