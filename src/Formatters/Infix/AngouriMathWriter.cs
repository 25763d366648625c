using Algebra.Parsing;
using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Presenting;

namespace Algebra.Formatters;

/// <summary>Writes the text that AngouriMath 1.4 converts to an <c>Entity</c>.</summary>
internal sealed class AngouriMathWriter(Expr root, FormatSettings settings)
    : InfixWriter("AngouriMath", new Punctuation(" + ", " - ", " * ", " / ", "^", ", "))
{
    /// <summary>AngouriMath takes a literal within 1e-16 of an integer for that integer.</summary>
    private const int MaxPlaces = 15;

    private readonly AngouriMathNames _names = new(root);
    private readonly SeriesExpander _series = new();

    private AlgebraContext Context => field ??= UpperFloors.NewContext(AlgebraSettings.Default);

    /// <summary>The text, and the names that it changes, from ours to AngouriMath's.</summary>
    public static (string Text, IReadOnlyDictionary<string, string> Renamings) Write(Expr expr, FormatSettings settings)
    {
        var writer = new AngouriMathWriter(expr, settings);
        return (writer.Render(PlusMinusChoices.Expand(expr)), writer._names.Renamings);
    }

    protected override Form FormOf(Expr node, Precedence place) => node switch
    {
        _ when Equivalents.Explicit(node) is { } restated => restated,
        Number or Approximation when Numerals.NumeralOf(node) is { Period: "", Fraction.Length: > MaxPlaces } numeral => new Form(
            Precedence.Product, (numeral.Whole + numeral.Fraction).TrimStart('0').PadLeft(1, '0'), " * 10^",
            (new Number(-numeral.Fraction.Length), Precedence.Atom)),
        Symbol symbol => _names.Of(symbol.Parts),
        Constant constant => NameOf(constant.Kind) ?? throw Refuse(node),
        Negation { Operand: Constant { Kind: ConstantKind.Infinity } } => "(-oo)",

        // Its odd roots of negatives are real, as ours are unless the variables are complex.
        Power or Root when settings.Assumption == Assumption.Complex && OddRoot.From(node, settings.Assumption) is { } odd =>
            new Call(Functions.Exp,
                new Product(new Number(new Rational(odd.Exponent, odd.Index)), new Call(Functions.Ln, odd.Radicand))),
        Call call => FormOf(call),
        Binder binder => FormOf(binder),
        Relation { Kinds: [RelationKind.MapsTo], Left: Symbol } => Apply("lambda", node.Operands),
        Relation relation => Form.Infix(node.Operands, SignOf(relation.Kinds[0]) ?? throw Refuse(node), Precedence.Relation),
        Logic logic => FormOf(logic),
        Collection { Kind: CollectionKind.Set } => Fenced("{", node.Operands, "}"),
        Collection { Kind: not CollectionKind.Ratio, Operands.IsEmpty: false } => Fenced("[", node.Operands, "]"),
        Interval { Lower: var lower, Upper: var upper } interval =>
            Form.Closed(interval.IncludesLower ? "[" : "(", lower, "; ", upper, interval.IncludesUpper ? "]" : ")"),
        SetOperation operation => Form.Infix(node.Operands, SignOf(operation.Kind), Precedence.SetOperation),
        SetBuilder { Element: Symbol variable } builder => Form.Closed("{", variable, " : ", builder.Condition, "}"),
        SetBuilder { Element: Relation { Kinds: [RelationKind.In], Left: Symbol variable } membership } builder =>
            new SetBuilder(variable, new Logic(LogicKind.And, membership, builder.Condition)),
        Piecewise { Operands.Length: 2 } => Form.Infix(node.Operands, " provided ", Precedence.Sequence),
        Piecewise =>
            Form.Closed([.. Form.Led(node.Operands, i => i == 0 ? "piecewise(" : i % 2 == 1 ? " provided " : Comma), ")"]),
        _ => base.FormOf(node, place),
    };

    private static string? NameOf(ConstantKind kind) => kind switch
    {
        ConstantKind.ImaginaryUnit => "i",
        ConstantKind.Pi => "pi",
        ConstantKind.E => "e",
        ConstantKind.Infinity => "(+oo)",
        ConstantKind.True => "true",
        ConstantKind.False => "false",
        ConstantKind.Integers => "ZZ",
        ConstantKind.Rationals => "QQ",
        ConstantKind.Reals => "RR",
        ConstantKind.Complexes => "CC",
        _ => null,
    };

    private static string? SignOf(RelationKind kind) => kind switch
    {
        RelationKind.Equal or RelationKind.DefinedAs => " = ",
        RelationKind.NotEqual => " <> ",
        RelationKind.Less => " < ",
        RelationKind.LessOrEqual => " <= ",
        RelationKind.Greater => " > ",
        RelationKind.GreaterOrEqual => " >= ",
        RelationKind.In => " in ",
        _ => null,
    };

    private static string SignOf(SetOperationKind kind) => kind switch
    {
        SetOperationKind.Union => @" \/ ",
        SetOperationKind.Intersection => @" /\ ",
        _ => @" \ ",
    };

    private Form FormOf(Logic logic) => logic.Kind switch
    {
        LogicKind.Not => new Form(Precedence.Not, "not ", (logic.Operands[0], Precedence.Atom)),
        LogicKind.Iff => new Logic(LogicKind.Not, new Logic(LogicKind.Xor, logic.Operands)),
        LogicKind.ForAll or LogicKind.Exists => throw Refuse(logic),
        _ => Form.Infix(logic.Operands, $" {PlainTextSigns.SignFor(logic.Kind)} ", Precedences.PrecedenceOf(logic.Kind)),
    };

    private Form FormOf(Call call)
    {
        if (call.Primes != 0)
            throw Refuse(call);
        if (Equivalents.AsFallingProduct(call) is { } product)
            return product;
        if (settings.Functions.Resolve(call.Function).Exports.AngouriMath is { } spelling)
            return Export(spelling, call);

        // Written as f(x), an unknown function would silently be a product.
        return call.Function.IsBuiltIn ? WorkedOut(call) ?? throw Refuse(call)
            : call.Operands.IsEmpty ? throw Refuse(call)
            : Fenced($"apply({_names.Of(call.Function.NameParts)}, ", call.Operands, ")");
    }

    /// <summary>
    /// The exact value of a call that AngouriMath lacks, where its arguments are numbers or written-out matrices.
    /// </summary>
    private Expr? WorkedOut(Call call)
    {
        if (call.HasSymbols && !call.Operands.All(argument => argument is Matrix or Collection))
            return null;

        var value = Presenter.Default.Present(Context.Evaluate(call));
        return value.Any(node => node is Approximation || (node is Call left && left.Function == call.Function)) ? null : value;
    }

    private Form FormOf(Binder binder) => binder switch
    {
        BigOperator big => _series.Expand(big) ?? throw Refuse(big),
        Integral { Region: null } integral => Apply("integral", [integral.Body, integral.Variable, .. integral.Operands[1..]]),
        Derivative { Variable: { } variable, Order: 1 } => Apply("derivative", binder.Body, variable),
        Derivative { Variable: { } variable } derivative =>
            Apply("derivative", binder.Body, variable, new Number(derivative.Order)),
        Limit limit => Apply(PlainTextSigns.SignFor(limit), limit.Body, limit.Variable, limit.Point),
        EvaluationBar bar => Equivalents.Substituted(bar) ?? throw Refuse(bar),
        _ => throw Refuse(binder),
    };
}
