using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Presenting;
using Algebra.Semantics.Simplifying;

namespace Algebra.Tests.Simplifying;

public class ValuePreservationTests
{
    private const int Formulas = 500;

    private static readonly Dictionary<string, Func<Expr, AlgebraContext, Expr>> Operations = new()
    {
        ["evaluate"] = (expr, _) => expr,
        ["simplify"] = Simplifier.Simplify,
        ["expand"] = DeepExpander.ExpandAll,
        ["factor"] = Factorizer.Factor,
        ["together"] = Fractions.Together,
        ["apart"] = (expr, context) => PartialFractions.Apart(expr, new Symbol("x"), context),
    };

    [Theory]
    [InlineData(Assumption.Real)]
    [InlineData(Assumption.Positive)]
    [InlineData(Assumption.Complex)]
    public void Each_operation_keeps_the_value_as_it_is_presented(Assumption assumption)
    {
        var (faults, compared) = (new List<string>(), 0);
        for (var seed = 0; seed < Formulas; seed++)
        {
            var written = new RandomFormulas(seed).Next(2 + seed % 3);
            var presenter = new Presenter(
                PresentationStyle.From(written, AngleUnit.Radians) with { RationalizesDenominators = true });
            var points = Points(seed, assumption).FindAll(point => Complex.IsFinite(point.Of(written)));
            foreach (var (name, operation) in points.Count == 0 ? [] : Operations)
            {
                var context =
                    UpperFloors.NewContext(new() { Assumption = assumption, Limits = Canonicals.NoTimeLimit });
                var result =
                    presenter.Present(operation(context.Evaluate(Preparation.Prepare(written, context)), context));
                var values = points.Select(point => (Before: point.Of(written), After: point.Of(result)))
                    .Where(pair => Complex.IsFinite(pair.After)).ToList();
                compared += values.Count;
                if (values.Exists(pair => (pair.Before - pair.After).Magnitude > 1e-5 * (1 + pair.Before.Magnitude)))
                    faults.Add($"{name} {written} gave {result}");
            }
        }

        faults.ShouldBeEmpty();
        compared.ShouldBeGreaterThan(Formulas * Operations.Count);
    }

    private static List<ReferenceValue> Points(int seed, Assumption assumption)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, 4)
            .Select(signs => new ReferenceValue(Value(signs % 2), Value(signs / 2), assumption == Assumption.Complex))];

        Complex Value(int isNegative) => new(
            (0.1 + 3 * random.NextDouble()) * (assumption == Assumption.Positive ? 1 : 1 - 2 * isNegative),
            assumption == Assumption.Complex && random.Next(2) == 0 ? 4 * random.NextDouble() - 2 : 0);
    }
}
