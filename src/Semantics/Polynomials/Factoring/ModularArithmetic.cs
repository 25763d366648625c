using System.Numerics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Polynomials modulo a prime or a power of one, as arrays of residues from the constant term up, without leading zeros.
/// </summary>
internal sealed class ModularArithmetic(BigInteger modulus, AlgebraContext context)
{
    public BigInteger Modulus => modulus;

    /// <summary>The residue that is nearest to zero.</summary>
    public static BigInteger Balanced(BigInteger value, BigInteger modulus)
    {
        var residue = value % modulus;
        return 2 * BigInteger.Abs(residue) > modulus ? residue - residue.Sign * modulus : residue;
    }

    public BigInteger[] From(UnivariatePolynomial integral) =>
        Reduce([.. Enumerable.Range(0, integral.Degree + 1).Select(power => integral[power].Numerator)]);

    public UnivariatePolynomial ToIntegers(BigInteger[] polynomial) =>
        UnivariatePolynomial.Generate(polynomial.Length - 1, power => Balanced(polynomial[power], modulus));

    public BigInteger[] Add(BigInteger[] left, BigInteger[] right) => AddMultiple(left, 1, right);

    public BigInteger[] Subtract(BigInteger[] left, BigInteger[] right) => AddMultiple(left, -1, right);

    public BigInteger[] Multiply(BigInteger[] left, BigInteger[] right)
    {
        var product = new BigInteger[Math.Max(0, left.Length + right.Length - 1)];
        for (var i = 0; i < left.Length; i++)
        {
            if (left[i].IsZero)
                continue;

            context.Step();
            for (var j = 0; j < right.Length; j++)
                product[i + j] += left[i] * right[j];
        }

        return Reduce(product);
    }

    public BigInteger[] Monic(BigInteger[] polynomial) => Multiply([Inverse(polynomial[^1])], polynomial);

    public (BigInteger[] Quotient, BigInteger[] Remainder) DivRem(BigInteger[] dividend, BigInteger[] divisor)
    {
        BigInteger[] rest = [.. dividend];
        var quotient = new BigInteger[Math.Max(0, dividend.Length - divisor.Length + 1)];
        var inverse = Inverse(divisor[^1]);
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + divisor.Length - 1] * inverse % modulus;
            if (quotient[i].IsZero)
                continue;

            context.Step();
            for (var j = 0; j < divisor.Length; j++)
                rest[i + j] -= quotient[i] * divisor[j];
        }

        return (Reduce(quotient), Reduce(rest));
    }

    public BigInteger[] PowerModulo(BigInteger[] @base, BigInteger exponent, BigInteger[] divisor)
    {
        BigInteger[] power = [1];
        for (var bit = (int)exponent.GetBitLength() - 1; bit >= 0; bit--)
        {
            power = DivRem(Multiply(power, power), divisor).Remainder;
            if (!(exponent >> bit).IsEven)
                power = DivRem(Multiply(power, @base), divisor).Remainder;
        }

        return power;
    }

    /// <summary>The monic gcd. The modulus must be prime.</summary>
    public BigInteger[] Gcd(BigInteger[] left, BigInteger[] right)
    {
        while (right.Length > 0)
            (left, right) = (right, DivRem(left, right).Remainder);
        return Monic(left);
    }

    /// <summary>The s and t with s·left + t·right = 1, for coprime polynomials. The modulus must be prime.</summary>
    public (BigInteger[] S, BigInteger[] T) Bezout(BigInteger[] left, BigInteger[] right)
    {
        if (right.Length == 0)
            return ([Inverse(left[0])], []);

        context.Step();
        var (quotient, remainder) = DivRem(left, right);
        var (s, t) = Bezout(right, remainder);
        return (t, Subtract(s, Multiply(quotient, t)));
    }

    /// <summary>Brings the coefficients into range, in place.</summary>
    public BigInteger[] Reduce(BigInteger[] coefficients)
    {
        var length = 0;
        for (var i = 0; i < coefficients.Length; i++)
        {
            var residue = coefficients[i] % modulus;
            coefficients[i] = residue.Sign < 0 ? residue + modulus : residue;
            if (!residue.IsZero)
                length = i + 1;
        }

        return length == coefficients.Length ? coefficients : coefficients[..length];
    }

    private BigInteger[] AddMultiple(BigInteger[] left, int multiple, BigInteger[] right)
    {
        var sum = new BigInteger[Math.Max(left.Length, right.Length)];
        left.CopyTo(sum, 0);
        for (var i = 0; i < right.Length; i++)
            sum[i] += multiple * right[i];
        return Reduce(sum);
    }

    private BigInteger Inverse(BigInteger unit)
    {
        var (previous, current) = (modulus, unit);
        var (previousFactor, factor) = (BigInteger.Zero, BigInteger.One);
        while (current > 1)
        {
            context.Step();
            var (quotient, remainder) = BigInteger.DivRem(previous, current);
            (previous, current) = (current, remainder);
            (previousFactor, factor) = (factor, previousFactor - quotient * factor);
        }

        return factor;
    }
}
