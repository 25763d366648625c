using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Equivalence;

/// <summary>Compares values with units. A missing unit passes and a different one does not.</summary>
internal static class Measures
{
    /// <summary>Null if neither has a unit.</summary>
    public static Finding? Compare(Expr left, Expr right, AnswerComparer answers) => (Split(left), Split(right)) switch
    {
        (null, null) => null,
        ({ } first, null) => CompareWithPlain(left, first, right, answers),
        (null, { } second) => CompareWithPlain(right, second, left, answers),
        ({ } first, { } second) => UnitSpellings.AreSame(first.Unit, second.Unit)
            ? answers.Compare(first.Value, second.Value)
            : Finding.Different("The units differ."),
    };

    private static Finding CompareWithPlain(Expr written, Quantity measure, Expr plain, AnswerComparer answers)
    {
        // Each item of a list has its own unit.
        if (plain is Collection { Kind: CollectionKind.Sequence or CollectionKind.Set } && measure.Value.IsScalar)
            return new SetComparer(answers).Compare(written, plain);
        if (!UnitSpellings.AreSame(measure.Unit, UnitSpellings.Degree))
            return answers.Compare(measure.Value, plain);

        // 30° is both 30 with a unit and the number π/6.
        var inRadians = new Product(measure.Value, Canonical.Pi / 180);
        Expr[] readings = plain.Any(IsDegrees) ? [inRadians] : [measure.Value, inRadians];
        return Finding.Any(readings.Select(reading => answers.Compare(reading, plain)));
    }

    private static bool IsDegrees(Expr node) => node is Call call && call.Is(Functions.Degrees);

    private static Quantity? Split(Expr value) => value switch
    {
        Quantity quantity => quantity,
        Call { Operands: [var angle] } when IsDegrees(value) => new Quantity(angle, UnitSpellings.Degree),
        Negation negation when Split(negation.Operand) is { } size => new Quantity(new Negation(size.Value), size.Unit),
        _ => null,
    };
}
