using Algebra.Parsing;
using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>Writes plain text that Algebrite and math.js read, and that <c>ParseText</c> reads back.</summary>
internal class PlainTextWriter(string formatName, FormatSettings settings)
    : InfixWriter(formatName, new Punctuation("+", "-", "*", "/", "^", settings.DecimalMark == ',' ? ", " : ","))
{
    protected FormatSettings Settings => settings;

    public static string Write(Expr expr, FormatSettings? settings = null, TextDialect dialect = TextDialect.Common)
    {
        settings ??= FormatSettings.Default;
        return dialect == TextDialect.Common
            ? new PlainTextWriter("Plain text", settings).Render(expr)
            : new TextDialectWriter(dialect, settings).Render(expr);
    }

    protected override string? SignOf(Expr term) => term is PlusMinus sign ? sign.IsReversed ? "∓" : "±" : base.SignOf(term);

    protected override Form FormOf(Expr node, Precedence place) => node switch
    {
        Symbol symbol => PlainTextSigns.NameOf(symbol.Parts),
        IndexedSymbol indexed => Fenced(PlainTextSigns.NameOf(indexed.Stem.Parts) + "[", node.Operands, "]"),
        Constant constant => PlainTextSigns.SignFor(constant.Kind),
        Text text => Quoted(text.Content),
        Placeholder => "?",
        Power or Root when OddRoot.From(node, settings.Assumption) is { } root && root.IsReal(settings.Assumption) =>
            FormOf(root),
        Product when node.Operands.Count(Equivalents.HoldsMatrix) > 1 => MatrixProduct(node.Operands),
        PlusMinus sign => new Form(Precedence.Sign, SignOf(sign)!, (sign.Operand, Precedence.Product)),
        Quantity quantity => Apply("unit", quantity.Value, new Text(quantity.Unit)),
        Call call => FormOf(call),
        Binder binder => FormOf(binder),
        Relation relation => FormOf(relation, isWhole: place == Precedence.Sequence),
        Logic logic => FormOf(logic),
        Collection collection => FormOf(collection),
        Interval { Lower: var lower, Upper: var upper } interval =>
            Form.Closed(interval.IncludesLower ? "[" : "(", lower, " … ", upper, interval.IncludesUpper ? "]" : ")"),
        SetOperation operation =>
            Form.Infix(node.Operands, $" {PlainTextSigns.SignFor(operation.Kind)} ", Precedence.SetOperation),
        SetBuilder => Apply("setof", node.Operands),
        Piecewise => Apply("piecewise", node.Operands),
        _ => base.FormOf(node, place),
    };

    protected virtual Form FormOf(OddRoot root)
    {
        if (root.Radicand is Negation { Operand: Number })
            return root.ByMagnitude();

        var real = Apply("nthRoot", root.Radicand, new Number(root.Index));
        return root.Exponent == 1
            ? real
            : new Form(Precedence.Power, [.. real.Pieces, "^", (new Number(root.Exponent), Precedence.Atom)]);
    }

    /// <summary>
    /// Algebrite would multiply the matrices in an order of its own. It leaves them alone within this function of math.js.
    /// </summary>
    protected virtual Form MatrixProduct(ImmutableArray<Expr> factors)
    {
        return new Form(Precedence.Product, [.. factors.SelectMany(Factor).Skip(1)]);

        static Piece[] Factor(Expr factor) =>
            Equivalents.HoldsMatrix(factor) ? ["*", "matrix(", factor, ")"] : ["*", (factor, Precedence.Power)];
    }

    protected virtual Form FormOf(Call call)
    {
        var function = settings.Functions.Resolve(call.Function);
        if (call.Primes == 0 && function.Accepts(call.Operands.Length)
            && (function.Exports.Text ?? function.Exports.MathJs) is { } spelling)
            return (Equivalents.Bars(call) ?? Equivalents.AsFallingProduct(call)) is { } restated
                ? restated
                : Export(spelling, WithLists(call));

        // Algebrite's rank counts a tensor's indices.
        var name = function == Functions.Rank ? "rk" : function.IsBuiltIn ? function.Name
            : PlainTextSigns.FunctionNameOf(function.NameParts);
        return Apply(name + (call.Primes < 0 ? "^-1" : new string('\'', call.Primes)), call.Operands);
    }

    /// <summary>Both systems write a vector in square brackets.</summary>
    protected static Call WithLists(Call call) => !call.Function.TakesStructures ? call : (Call)call.Map(argument =>
        argument is Collection { Kind: CollectionKind.Tuple or CollectionKind.Vector }
        || (argument is Matrix { Rows: 1 } or Matrix { Columns: 1 }
            && (call.Is(Functions.Norm) || call.Is(Functions.Dot) || call.Is(Functions.Cross)))
            ? new Collection(CollectionKind.List, argument.Operands)
            : argument);

    /// <summary>A single = assigns, so it is kept for an equation that is the whole formula.</summary>
    protected static Form FormOf(Relation relation, bool isWhole)
    {
        return new Form(Precedence.Relation,
            [.. Form.Led(relation.Operands, i => i == 0 ? "" : Sign(relation.Kinds[i - 1]), Precedence.Ratio)]);

        string Sign(RelationKind kind) =>
            kind == RelationKind.Equal && !(isWhole && relation.Kinds.Length == 1) ? "==" : PlainTextSigns.SignFor(kind);
    }

    /// <summary>Algebrite takes <c>p and q</c> for a product, and the functions of math.js take two operands.</summary>
    private Form FormOf(Logic logic)
    {
        var name = PlainTextSigns.SignFor(logic.Kind);
        if (logic.Kind is not (LogicKind.And or LogicKind.Or or LogicKind.Xor))
            return Apply(name, logic.Operands);

        var opening = string.Concat(Enumerable.Repeat(name + "(", logic.Operands.Length - 1));
        return Form.Closed([.. Form.Led(logic.Operands, i => i == 0 ? opening : i == 1 ? Comma : ")" + Comma), ")"]);
    }

    private Form FormOf(Collection collection) => collection.Kind switch
    {
        CollectionKind.Sequence => new Form(Precedence.Sequence, [.. Form.Joined(collection.Operands, ", ")]),
        CollectionKind.Tuple when collection.Operands.Length > 1 => Fenced("(", collection.Operands, ")"),
        CollectionKind.List => Fenced("[", collection.Operands, "]"),
        CollectionKind.Set when !collection.Operands.IsEmpty => Fenced("{", collection.Operands, "}"),
        _ => Apply(PlainTextSigns.SignFor(collection.Kind), collection.Operands),
    };

    /// <summary>
    /// The body, the variable and the bounds, in Algebrite's order. A variable that is left unsaid is a <c>_</c>.
    /// </summary>
    private Form FormOf(Binder binder)
    {
        IEnumerable<Expr> rest = binder is Derivative { Order: > 1 and var order } ? [new Number(order)] : binder.Operands[1..];
        Piece variable = binder.Variable is { } stated ? (Piece)stated : "_";
        return Form.Closed(
            [PlainTextSigns.SignFor(binder) + "(", binder.Body, Comma, variable, .. Form.Led(rest, _ => Comma), ")"]);
    }

    private static string Quoted(string text) => $"\"{JsonText.Escape(text)}\"";
}
