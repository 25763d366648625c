using System.Globalization;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Structures;

/// <summary>Arithmetic on values with units. Units are names only: they multiply and cancel, and are never converted.</summary>
internal static class Quantities
{
    public static Expr Attach(Expr value, string unit) =>
        value is Quantity inner ? Build(inner.Value, [.. PowersOf(inner.Unit), .. PowersOf(unit)]) : new Quantity(value, unit);

    /// <summary>A term without a unit takes that of the others, as in <c>3+5\text{ cm}</c>.</summary>
    public static Expr Add(ImmutableArray<Expr> terms, AlgebraContext context)
    {
        var units = terms.OfType<Quantity>().Select(term => term.Unit).Distinct().ToList();
        return units.Count == 1
            ? new Quantity(Operations.Add([.. terms.Select(ValueOf)], context), units[0])
            : throw AlgebraErrors.Mismatch(
                $"A value in {units[0]} and one in {units[1]} cannot be added: units are not converted.");
    }

    public static Expr Multiply(ImmutableArray<Expr> factors, AlgebraContext context)
    {
        var value = Operations.Multiply([.. factors.Select(ValueOf)], context);
        var quantities = factors.OfType<Quantity>().ToList();
        return quantities is [var only]
            ? new Quantity(value, only.Unit)
            : Build(value, quantities.SelectMany(quantity => PowersOf(quantity.Unit)));
    }

    public static Expr Raise(Quantity quantity, Expr exponent, AlgebraContext context)
    {
        var powers =
            PowersOf(quantity.Unit).Select(power => (power.Name, Exponent: power.Exponent * exponent.Coefficient)).ToList();
        return exponent is Number && powers.TrueForAll(power => power.Exponent.IsInteger)
            ? Build(Operations.Raise(quantity.Value, exponent, context), powers)
            : throw AlgebraErrors.Mismatch($"This power of a value in {quantity.Unit} has no unit.");
    }

    /// <summary>
    /// The call for the functions that keep their arguments' unit, and for an angle in radians; otherwise null.
    /// </summary>
    public static Expr? Apply(FunctionDefinition function, ImmutableArray<Expr> arguments, AlgebraContext context)
    {
        ImmutableArray<Expr> values = [.. arguments.Select(ValueOf)];
        if (arguments.OfType<Quantity>().Select(quantity => quantity.Unit).Distinct().ToList() is not [var unit]
            || !values.All(value => value.IsScalar))
            return null;
        if (function.Angle == AngleRole.TakesAngle && unit == Angles.RadianUnit)
            return Canonical.Apply(function, values, context);

        return function.KeepsUnit ? new Quantity(Canonical.Apply(function, values, context), unit) : null;
    }

    private static Expr ValueOf(Expr operand) => operand is Quantity quantity ? quantity.Value : operand;

    /// <summary>The names in a unit such as <c>kg·m/s^2</c>, each with its exponent.</summary>
    public static IEnumerable<(string Name, Rational Exponent)> PowersOf(string unit) =>
        unit.Split('/').SelectMany((part, level) => part.Split('·').Where(factor => factor != "1").Select(factor =>
            factor.Split('^') is [var name, var digits] && int.TryParse(digits, CultureInfo.InvariantCulture, out var exponent)
                ? (name, (Rational)exponent * (level == 0 ? 1 : -1))
                : (factor, level == 0 ? 1 : -1)));

    private static Expr Build(Expr value, IEnumerable<(string Name, Rational Exponent)> powers)
    {
        var merged = powers.GroupBy(power => power.Name, power => power.Exponent)
            .Select(group => (Name: group.Key, Exponent: group.Aggregate((left, right) => left + right)))
            .Where(power => !power.Exponent.IsZero)
            .ToList();
        if (merged.Count == 0)
            return value;
        if (merged.TrueForAll(power => power.Exponent.Sign < 0))
            return new Quantity(value, string.Join('·', merged.Select(power => Spell(power.Name, power.Exponent))));

        var above =
            string.Join('·', merged.Where(power => power.Exponent.Sign > 0).Select(power => Spell(power.Name, power.Exponent)));
        var below = merged.Where(power => power.Exponent.Sign < 0).Select(power => "/" + Spell(power.Name, -power.Exponent));
        return new Quantity(value, above + string.Concat(below));
    }

    private static string Spell(string name, Rational exponent) => exponent.IsOne ? name : $"{name}^{exponent}";
}
