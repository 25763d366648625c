using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Equivalence;

/// <summary>
/// Looks for a point in each piece that no sample has met, such as a small disc far from the origin. It splits boxes, drops those
/// on which an enclosure rules the piece out, and goes on with the box whose middle comes nearest.
/// </summary>
internal sealed class PieceSearch(List<Symbol> variables, AlgebraContext context)
{
    private const int MaxCombined = 4, MaxVariables = 6;
    private const int BoxesPerPiece = 1200, BoxesInAll = 6000;
    private const double Reach = 1L << 40;

    private readonly Dictionary<Symbol, Enclosure> _ranges = [];
    private int _boxesLeft = BoxesInAll;

    private Encloser Encloser => field ??= new Encloser(context.FreshSymbol(), context) { OtherRanges = _ranges };

    public IEnumerable<SamplePoint> MissingFrom(List<SamplePoint> met, List<Expr> breaks)
    {
        if (variables.Count > MaxVariables || variables.Exists(variable => variable.Assumption == Assumption.Complex))
            return [];

        return PiecesOf([.. breaks.Where(part => !part.HasBinder)])
            .Where(piece => !met.Exists(point => Shortfall(piece, point) < 0))
            .Select(Find)
            .OfType<SamplePoint>();
    }

    /// <summary>Each piece is a list of values that are all positive in it. Many breaks are taken one at a time.</summary>
    private static IEnumerable<Expr[]> PiecesOf(List<Expr> breaks)
    {
        if (breaks.Count is 0 or > MaxCombined)
            return breaks.SelectMany(part => new Expr[][] { [part], [-part] });

        return Enumerable.Range(0, 1 << breaks.Count)
            .Select(signs => breaks.Select((part, i) => (signs >> i & 1) == 1 ? -part : part).ToArray());
    }

    private SamplePoint? Find(Expr[] piece)
    {
        var boxes = new PriorityQueue<Enclosure[], double>();
        boxes.Enqueue([.. variables.Select(WholeRangeOf)], 0);
        var lastBox = Math.Max(0, _boxesLeft - BoxesPerPiece);
        while (_boxesLeft > lastBox && boxes.TryDequeue(out var box, out _))
        {
            context.Step();
            _boxesLeft--;
            foreach (var half in Halves(box).Where(half => MayMeet(piece, half)))
            {
                var middle = new SamplePoint(variables.Zip(half).ToDictionary(pair => pair.First, ValueIn));
                var shortfall = Shortfall(piece, middle);
                if (shortfall < 0)
                    return middle;
                boxes.Enqueue(half, shortfall);
            }
        }

        return null;
    }

    private static Enclosure WholeRangeOf(Symbol variable) => new(variable.Assumption == Assumption.Positive ? 0 : -Reach, Reach);

    /// <summary>How far the lowest value is from being positive. It is negative inside the piece.</summary>
    private double Shortfall(Expr[] piece, SamplePoint point) => piece.Max(part =>
        point.Estimate(part, context) is { IsReal: true } value ? value.Radius - value.Value.Real : double.MaxValue);

    private bool MayMeet(Expr[] piece, Enclosure[] box)
    {
        foreach (var (variable, range) in variables.Zip(box))
            _ranges[variable] = range;
        return Array.TrueForAll(piece, part => Encloser.Of(part, Enclosure.Line).Upper > 0);
    }

    /// <summary>Splits the side that spans most orders of magnitude.</summary>
    private static Enclosure[][] Halves(Enclosure[] box)
    {
        var (side, range) = box.Index().MaxBy(item => Math.Asinh(item.Item.Upper) - Math.Asinh(item.Item.Lower));
        var middle = MiddleOf(range);
        if (middle <= range.Lower || middle >= range.Upper)
            return [];

        Enclosure[] below = [.. box], above = [.. box];
        below[side] = range with { Upper = middle };
        above[side] = range with { Lower = middle };
        return [below, above];
    }

    private static double MiddleOf(Enclosure range) => Math.Sinh((Math.Asinh(range.Lower) + Math.Asinh(range.Upper)) / 2);

    private static Expr ValueIn((Symbol Variable, Enclosure Range) side)
    {
        var middle = MiddleOf(side.Range);
        var room = Math.Max(Math.Min(middle - side.Range.Lower, side.Range.Upper - middle), double.Epsilon);
        var value = BreakPoints.OnGrid(Decimals.FromDouble(middle), Decimals.FromDouble(room));
        return Canonical.Num(side.Variable.Assumption == Assumption.Integer ? value.Round() : value);
    }
}
