namespace Algebra;

/// <summary>Which values a variable may take.</summary>
public enum Assumption
{
    /// <summary>Any real number. Results may still be complex, and odd roots of negative numbers are real.</summary>
    Real,

    /// <summary>Any number greater than zero.</summary>
    Positive,

    /// <summary>Any complex number. As the assumption for all variables, it also makes every root the principal one.</summary>
    Complex,

    /// <summary>Any integer.</summary>
    Integer,
}
