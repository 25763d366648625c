using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Equivalence;

/// <summary>Tries two statements at single points.</summary>
internal sealed class Truths(Expr left, Expr right, AlgebraContext context)
{
    private const int MaxPropositions = 12;

    private readonly SharedDomain _domain = new(context, left, right);

    public List<Symbol> Variables { get; } = SamplePoints.VariablesOf(left, right);

    public IEnumerable<SamplePoint> Points => SamplePoints.Plain(Variables)
        .Concat(BreakPoints.Around(_domain, Variables, context))
        .Concat(SamplePoints.Scattered(Variables, context).Where(point => point.IsSmall));

    /// <summary>The statement with its positive variables free to be any real number.</summary>
    public static Expr Unrestricted(Expr statement) =>
        statement.Rewrite(
            static node => node is Symbol { Assumption: Assumption.Positive } symbol ? symbol.Assuming(Assumption.Real) : null);

    public static Finding DifferentAt(SamplePoint point) => Finding.Different("One holds where the other does not.", point);

    /// <summary>Compares formulas of "and", "or" and "not" on letters by their truth tables; null for any others.</summary>
    public Finding? ComparePropositions()
    {
        if (!new[] { left, right }.All(IsProposition) || Variables.Count > MaxPropositions)
            return null;

        var rows = Enumerable.Range(0, 1 << Variables.Count).Select(bits =>
            new SamplePoint(Variables.Index()
                .ToDictionary(item => item.Item, item => (Expr)Canonical.Truth((bits >> item.Index & 1) == 1))));
        return rows.FirstOrDefault(row => At(left, row) != At(right, row)) is { } found ? DifferentAt(found) : Finding.Equal;
    }

    /// <summary>Whether both are defined at the point, and exactly one holds.</summary>
    public bool DifferAt(SamplePoint point) => (At(left, point) ^ At(right, point)) == true && _domain.Contains(point);

    public Finding Refute() => Points.FirstOrDefault(DifferAt) is { } found ? DifferentAt(found) : Finding.Unknown;

    /// <summary>Tries the small regions and the lone points that no cut is likely to cross.</summary>
    public Finding RefuteOffTheLines()
    {
        var inPieces = new PieceSearch(Variables, context).MissingFrom([], _domain.InnerBreaks);
        var points = inPieces.Concat(BreakPoints.Isolated(_domain, Variables, context));
        return points.FirstOrDefault(DifferAt) is { } found ? DifferentAt(found) : Finding.Unknown;
    }

    public bool? At(Expr statement, SamplePoint point) => point.Evaluate(statement, context) is { } evaluated
        ? ThreeValuedLogic.Decide(evaluated, SignOfDifference)
        : null;

    private Sign SignOfDifference(Expr first, Expr second) =>
        first.IsScalar && second.IsScalar ? SignTest.SignOf(first - second, context) : Sign.Any;

    private static bool IsProposition(Expr statement) => !statement.Any(static node =>
        node is not (Symbol or Logic { Kind: < LogicKind.ForAll } or Constant { Kind: ConstantKind.True or ConstantKind.False }));
}
