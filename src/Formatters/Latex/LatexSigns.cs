using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>The LaTeX of each constant and operator.</summary>
internal static class LatexSigns
{
    public static string SignFor(ConstantKind kind) => kind switch
    {
        ConstantKind.ImaginaryUnit => "i",
        ConstantKind.Pi => @"\pi",
        ConstantKind.E => "e",
        ConstantKind.Infinity => @"\infty",
        ConstantKind.True => @"\mathrm{True}",
        ConstantKind.False => @"\mathrm{False}",
        ConstantKind.Naturals => @"\mathbb{N}",
        ConstantKind.Integers => @"\mathbb{Z}",
        ConstantKind.Rationals => @"\mathbb{Q}",
        ConstantKind.Reals => @"\mathbb{R}",
        ConstantKind.Complexes => @"\mathbb{C}",
        ConstantKind.Ellipsis => @"\dots",
        ConstantKind.Undefined => @"\mathrm{undefined}",
        _ => "",
    };

    public static string SignFor(RelationKind kind) => kind switch
    {
        RelationKind.Equal => "=",
        RelationKind.NotEqual => @"\ne",
        RelationKind.Less => "<",
        RelationKind.LessOrEqual => @"\le",
        RelationKind.Greater => ">",
        RelationKind.GreaterOrEqual => @"\ge",
        RelationKind.Approximately => @"\approx",
        RelationKind.Identical => @"\equiv",
        RelationKind.DefinedAs => ":=",
        RelationKind.In => @"\in",
        RelationKind.NotIn => @"\notin",
        RelationKind.Subset => @"\subset",
        RelationKind.SubsetOrEqual => @"\subseteq",
        RelationKind.Superset => @"\supset",
        RelationKind.SupersetOrEqual => @"\supseteq",
        RelationKind.Divides => @"\mid",
        RelationKind.Similar => @"\sim",
        RelationKind.Congruent => @"\cong",
        RelationKind.Proportional => @"\propto",
        RelationKind.Parallel => @"\parallel",
        RelationKind.Perpendicular => @"\perp",
        RelationKind.TendsTo => @"\to",
        _ => @"\mapsto",
    };

    public static string SignFor(LogicKind kind) => kind switch
    {
        LogicKind.And => @"\land",
        LogicKind.Or => @"\lor",
        LogicKind.Xor => @"\veebar",
        LogicKind.Not => @"\neg",
        LogicKind.Implies => @"\implies",
        LogicKind.Iff => @"\iff",
        LogicKind.ForAll => @"\forall",
        _ => @"\exists",
    };

    public static string SignFor(SetOperationKind kind) => kind switch
    {
        SetOperationKind.Union => @"\cup",
        SetOperationKind.Intersection => @"\cap",
        _ => @"\setminus",
    };

    public static string SignFor(BigOperatorKind kind) => kind switch
    {
        BigOperatorKind.Sum => @"\sum",
        BigOperatorKind.Product => @"\prod",
        BigOperatorKind.Union => @"\bigcup",
        _ => @"\bigcap",
    };
}
