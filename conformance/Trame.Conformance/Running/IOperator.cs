namespace Trame.Conformance;

/// <summary>A person in front of the device, for what cannot be seen on the wire.</summary>
public interface IOperator
{
    /// <summary>Asks whether a part of the device shows something.</summary>
    /// <returns>Null when the operator cannot tell.</returns>
    Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken);
}
