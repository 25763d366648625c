using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>Writes one expression for SymPy's <c>sympify</c>. Each symbol has its <see cref="Symbol.Name"/> there.</summary>
internal sealed class SymPyWriter(FormatSettings settings)
    : InfixWriter("SymPy", new Punctuation(" + ", " - ", "*", "/", "**", ", "))
{
    private readonly SeriesExpander _series = new();

    public static string Write(Expr expr, FormatSettings? settings = null) =>
        new SymPyWriter(settings ?? FormatSettings.Default).Render(PlusMinusChoices.Expand(expr));

    protected override Form FormOf(Expr node, Precedence place) => node switch
    {
        _ when Equivalents.Explicit(node) is { } restated => restated,
        Number { Value.IsInteger: false } number => Numerals.AsFraction(number.Value),
        Number number => Numerals.NumeralOf(number).Whole,
        Symbol symbol => IsFree(symbol.Parts) ? symbol.Name : $"Symbol({Quoted(symbol.Name)})",
        IndexedSymbol indexed => Fenced($"IndexedBase({Quoted(indexed.Stem.Name)})[", node.Operands, "]"),
        Constant constant => NameOf(constant.Kind) ?? throw Refuse(node),
        Power or Root when OddRoot.From(node, settings.Assumption) is { } root && root.IsReal(settings.Assumption) =>
            root.ByMagnitude(),
        Call call => FormOf(call),
        Binder binder => FormOf(binder),
        Relation relation => FormOf(relation),
        Logic { Kind: LogicKind.ForAll or LogicKind.Exists } => throw Refuse(node),
        Logic logic => Apply(logic.Kind == LogicKind.Iff ? "Equivalent" : logic.Kind.ToString(), node.Operands),
        Collection { Kind: CollectionKind.Set } => Apply("FiniteSet", node.Operands),

        // In arithmetic a tuple is a vector. Python would repeat and concatenate it.
        Collection { Kind: CollectionKind.Vector } => Fenced("Matrix([", node.Operands, "])"),
        Collection { Kind: CollectionKind.Tuple or CollectionKind.List } when place > Precedence.Sum =>
            Fenced("Matrix([", node.Operands, "])"),
        Collection { Kind: not CollectionKind.Ratio } when place <= Precedence.Sum => Apply("Tuple", node.Operands),
        Matrix matrix => Rows("Matrix([[", matrix, "], [", "]])"),
        Interval interval => Apply(NameOf(interval), node.Operands),
        SetOperation operation =>
            Apply(operation.Kind == SetOperationKind.Difference ? "Complement" : operation.Kind.ToString(), node.Operands),
        SetBuilder builder => FormOf(builder),
        Piecewise => Form.Closed(["Piecewise(", .. node.Operands.Chunk(2).SelectMany(CaseOf), ")"]),
        _ => base.FormOf(node, place),
    };

    private static IEnumerable<Piece> CaseOf(Expr[] row, int position) =>
        [position == 0 ? "(" : ", (", row[0], ", ", row.Length == 2 ? row[1] : Canonical.True, ")"];

    /// <summary>Whether <c>sympify</c> is sure to make a symbol of the bare name. It knows many hundreds of words.</summary>
    private static bool IsFree(SymbolParts name) =>
        name is { Marks: [], Primes: 0, Subscript: null or [>= '0' and <= '9' or >= 'a' and <= 'z'] }
            && (name.Stem is [var letter]
                ? char.IsAsciiLetter(letter)
                    && (name.Subscript is not null || letter is not ('C' or 'E' or 'I' or 'N' or 'O' or 'Q' or 'S'))
                : GreekLetters.IsName(name.Stem)
                    && name.Stem is not ("beta" or "gamma" or "zeta" or "lambda" or "pi" or "Lambda"));

    private static string Quoted(string name) =>
        name.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '{' or '}')
            ? $"'{name}'"
            : $"\"{JsonText.Escape(name)}\"";

    private static string NameOf(Interval interval) => (interval.IncludesLower, interval.IncludesUpper) switch
    {
        (true, true) => "Interval",
        (true, false) => "Interval.Ropen",
        (false, true) => "Interval.Lopen",
        _ => "Interval.open",
    };

    private static string? NameOf(ConstantKind kind) => kind switch
    {
        ConstantKind.ImaginaryUnit => "I",
        ConstantKind.Pi => "pi",
        ConstantKind.E => "E",
        ConstantKind.Infinity => "oo",
        ConstantKind.True => "true",
        ConstantKind.False => "false",
        ConstantKind.Undefined => "nan",
        ConstantKind.Naturals => "S.Naturals0",
        ConstantKind.Integers or ConstantKind.Rationals or ConstantKind.Reals or ConstantKind.Complexes => $"S.{kind}",
        _ => null,
    };

    private Form FormOf(Call call)
    {
        // SymPy takes gcd(n, 12) for that of two polynomials, which is 1.
        if (call.Primes != 0 || ((call.Is(Functions.Gcd) || call.Is(Functions.Lcm)) && call.HasSymbols))
            throw Refuse(call);

        if (call.Is(Functions.Dot) || call.Is(Functions.Cross))
            call = (Call)call.Map(
                vector => vector is Collection ? new Collection(CollectionKind.Vector, vector.Operands) : vector);

        return settings.Functions.Resolve(call.Function).Exports.SymPy is { } spelling ? Export(spelling, call)
            : call.Function.IsBuiltIn ? throw Refuse(call)
            : Apply($"Function({Quoted(call.Function.Name)})", call.Operands);
    }

    private Form FormOf(Binder binder) => binder switch
    {
        BigOperator { Kind: BigOperatorKind.Sum or BigOperatorKind.Product, Upper: not null } big =>
            OverRange(big.Kind.ToString(), big),
        BigOperator big => _series.Expand(big) ?? throw Refuse(big),
        Integral { Upper: not null } => OverRange("Integral", binder),
        Integral { Region: null } integral => Apply("Integral", integral.Body, integral.Variable),
        Derivative { Variable: { } variable, Order: 1 } => Apply("Derivative", binder.Body, variable),
        Derivative { Variable: { } variable } derivative =>
            Apply("Derivative", binder.Body, variable, new Number(derivative.Order)),
        Limit limit => Fenced(
            "Limit(", [limit.Body, limit.Variable, limit.Point],
            limit.Side switch { LimitSide.Left => ", '-')", LimitSide.Right => ", '+')", _ => ", '+-')" }),
        EvaluationBar { Variable: { } variable } bar => Apply("Subs", bar.Body, variable, bar.Lower),
        _ => throw Refuse(binder),
    };

    private static Form OverRange(string name, Binder binder) =>
        Form.Closed([name + "(", binder.Body, ", (", .. Form.Joined([binder.Variable!, .. binder.Operands[1..]], ", "), "))"]);

    private Form FormOf(Relation relation) => relation.Kinds[0] switch
    {
        RelationKind.Equal or RelationKind.DefinedAs => Apply("Eq", relation.Operands),
        RelationKind.NotEqual => Apply("Ne", relation.Operands),
        RelationKind.Less => Form.Infix(relation.Operands, " < ", Precedence.Relation),
        RelationKind.LessOrEqual => Form.Infix(relation.Operands, " <= ", Precedence.Relation),
        RelationKind.Greater => Form.Infix(relation.Operands, " > ", Precedence.Relation),
        RelationKind.GreaterOrEqual => Form.Infix(relation.Operands, " >= ", Precedence.Relation),
        RelationKind.In => Apply("Contains", relation.Operands),
        RelationKind.MapsTo => Apply("Lambda", relation.Operands),
        _ => throw Refuse(relation),
    };

    private Form FormOf(SetBuilder builder) => builder switch
    {
        { Element: Symbol variable } => Apply(
            "ConditionSet", variable, builder.Condition,
            new Constant(settings.Assumption == Assumption.Complex ? ConstantKind.Complexes : ConstantKind.Reals)),
        { Element: Relation { Kinds: [RelationKind.In], Left: Symbol variable, Right: var set } } =>
            Apply("ConditionSet", variable, builder.Condition, set),
        { Condition: Relation { Kinds: [RelationKind.In], Left: Symbol variable, Right: var set } } =>
            Apply("ImageSet", new Relation(variable, RelationKind.MapsTo, builder.Element), set),
        _ => throw Refuse(builder),
    };
}
