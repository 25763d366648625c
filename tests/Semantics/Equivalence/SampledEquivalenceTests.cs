using Algebra.Semantics;
using Algebra.Semantics.Equivalence;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Simplifying;
using Algebra.Tests.Simplifying;

namespace Algebra.Tests.Equivalence;

public class SampledEquivalenceTests
{
    private static readonly AlgebraSettings Patient = new() { Limits = new Limits { MaxTime = TimeSpan.FromMinutes(1) } };

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_formula_equals_its_simplest_form_and_nothing_a_hair_away(int family)
    {
        var hair = new Product(Canonical.Num(Decimals.PowerOfTen(-40)), new Symbol("x"));
        for (var seed = family; seed < 100; seed += 5)
        {
            var context = UpperFloors.NewContext(Patient);
            var written = new RandomFormulas(seed).Next(depth: 2);
            if (context.TryEvaluate(written) is not { } value)
                continue;

            var simple = Simplifier.Simplify(value, context);
            var comparer = new AnswerComparer(EquivalenceOptions.Exact, context);
            comparer.Compare(written, simple).AreEqual.ShouldBe(true, written.ToString());
            comparer.Compare(written, new Sum(simple, hair)).AreEqual.ShouldBe(false, written.ToString());
        }
    }
}
