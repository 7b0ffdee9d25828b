using Trame.Codecs;
using Trame.Devices;

namespace Trame.Conformance.Running;

/// <summary>A simulator that is its own operator.</summary>
internal sealed class SimulatorOperator(ISimulator simulator) : IOperator
{
    /// <summary>What a scenario says for a part that is blank.</summary>
    private const string Blank = "nothing";

    public Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken) =>
        Task.FromResult<bool?>((simulator.Observe(part) ?? Blank) == expected);

    public Task<bool> OperateAsync(string action, CancellationToken cancellationToken) => Task.FromResult(simulator.Operate(action));

    public Task<decimal?> ReadAsync(string part, CancellationToken cancellationToken) =>
        Task.FromResult(Decimals.FromText(simulator.Observe(part)));
}
