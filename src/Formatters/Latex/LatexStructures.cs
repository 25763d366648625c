using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>Writes statements, collections, sets, matrices and cases.</summary>
internal static class LatexStructures
{
    public static void Write(LatexWriter writer, Expr expr)
    {
        switch (expr)
        {
            case Relation relation:
                WriteRelation(writer, relation);
                break;
            case Logic logic:
                WriteLogic(writer, logic);
                break;
            case Collection collection:
                WriteCollection(writer, collection);
                break;
            case Interval interval:
                writer.WriteFenced(interval.IncludesLower ? "[" : "(", interval.Operands, interval.IncludesUpper ? "]" : ")");
                break;
            case SetOperation operation:
                writer.WriteJoined(operation.Operands.AsSpan(), LatexSigns.SignFor(operation.Kind), Precedence.Sum);
                break;
            case SetBuilder builder:
                var fence = writer.Output.Open(@"\{");
                writer.WriteJoined(builder.Operands.AsSpan(), @"\mid");
                writer.Output.Close(fence, @"\}");
                break;
            case Matrix matrix:
                WriteMatrix(writer, matrix, "pmatrix");
                break;
            case Piecewise piecewise:
                WriteRows(writer, "cases", piecewise.Operands, 2, @"&\text{if }",
                    piecewise.Otherwise is null ? "" : @"&\text{otherwise}");
                break;
        }
    }

    public static void WriteMatrix(LatexWriter writer, Matrix matrix, string environment) =>
        WriteRows(writer, environment, matrix.Operands, matrix.Columns, "&");

    private static void WriteRows(
        LatexWriter writer, string environment, ImmutableArray<Expr> cells, int columns, string tab, string end = "")
    {
        writer.Output.AppendTall($@"\begin{{{environment}}}");
        for (var start = 0; start < cells.Length; start += columns)
        {
            writer.Output.Append(start > 0 ? @"\\" : "");
            writer.WriteJoined(cells.AsSpan(start, Math.Min(columns, cells.Length - start)), tab);
        }

        writer.Output.Append(end).Append($@"\end{{{environment}}}");
    }

    private static void WriteRelation(LatexWriter writer, Relation relation)
    {
        if (relation.Left is Call { Operands: [Symbol argument] } head && argument.Name != head.Function.Name
            && (relation.Kinds[0] == RelationKind.DefinedAs
                || (relation.Kinds[0] == RelationKind.Equal && relation.Operands[1].Any(argument.Equals))))
        {
            writer.DefinedCall = head;
        }

        for (var i = 0; i < relation.Operands.Length; i++)
        {
            writer.Output.Append(i > 0 ? LatexSigns.SignFor(relation.Kinds[i - 1]) : "");
            writer.WriteNode(relation.Operands[i], Precedence.Ratio);
        }
    }

    private static void WriteLogic(LatexWriter writer, Logic logic)
    {
        var sign = LatexSigns.SignFor(logic.Kind);
        switch (logic.Kind)
        {
            case LogicKind.Not:
                writer.Output.Append(sign);
                writer.WriteNode(logic.Operands[0], Precedence.Postfix);
                break;
            case LogicKind.ForAll or LogicKind.Exists:
                writer.Output.Append(sign);
                writer.WriteJoined(logic.Operands.AsSpan(), @"\colon");
                break;
            default:
                writer.WriteJoined(logic.Operands.AsSpan(), sign, Precedences.PrecedenceOf(logic.Kind) + 1);
                break;
        }
    }

    private static void WriteSequence(LatexWriter writer, ImmutableArray<Expr> items)
    {
        // Without the space, 1,250 is one number.
        var separator = writer.Separator.TrimEnd() + " ";
        for (var i = 0; i < items.Length; i++)
        {
            // In 0<x<1:(0,1) only the colon tells the interval from a pair.
            var restates = i > 0 && items[i - 1] is Relation or Logic
                && items[i] is Interval { IncludesLower: false, IncludesUpper: false };
            writer.Output.Append(i == 0 ? "" : restates ? ":" : separator);
            writer.WriteNode(items[i]);
        }
    }

    private static void WriteCollection(LatexWriter writer, Collection collection)
    {
        var items = collection.Operands;
        switch (collection.Kind)
        {
            case CollectionKind.Sequence:
                WriteSequence(writer, items);
                break;
            case CollectionKind.Ratio:
                writer.WriteJoined(items.AsSpan(), ":", Precedence.Sum);
                break;
            case CollectionKind.System:
                WriteRows(writer, "cases", items, 1, "");
                break;
            case CollectionKind.Set when items.IsEmpty:
                writer.Output.Append(@"\emptyset");
                break;
            case CollectionKind.Set:
                writer.WriteFenced(@"\{", items, @"\}");
                break;
            case CollectionKind.Vector:
                writer.WriteFenced(@"\langle", items, @"\rangle");
                break;
            case CollectionKind.List:
                writer.WriteFenced("[", items, "]");
                break;
            default:
                writer.WriteFenced("(", items, ")");
                break;
        }
    }
}
