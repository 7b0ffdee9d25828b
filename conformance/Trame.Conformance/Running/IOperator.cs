namespace Trame.Conformance;

/// <summary>A person in front of the device, for what cannot be seen on the wire.</summary>
public interface IOperator
{
    /// <summary>Asks whether a part of the device shows something.</summary>
    /// <returns>Null when the operator cannot tell.</returns>
    Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken);

    /// <summary>Asks for something to be done, such as "empty the scale".</summary>
    /// <returns>Whether it is done. By default the operator declines.</returns>
    Task<bool> OperateAsync(string action, CancellationToken cancellationToken) => Task.FromResult(false);

    /// <summary>Asks for the number that a part of the device shows.</summary>
    /// <returns>Null when the operator cannot tell, as by default.</returns>
    Task<decimal?> ReadAsync(string part, CancellationToken cancellationToken) => Task.FromResult<decimal?>(null);
}
