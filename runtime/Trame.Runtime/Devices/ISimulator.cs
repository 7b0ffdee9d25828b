namespace Trame.Devices;

/// <summary>A simulated device. Whoever hosts it calls its ports one at a time, so it needs no locks.</summary>
public interface ISimulator
{
    /// <summary>Raised with a line of text when something happens that a person in front of the device would see.</summary>
    event Action<string>? Displayed;

    /// <summary>Opens one more port onto the same device.</summary>
    IProcedure OpenPort();

    /// <summary>Reads a part of the device as an operator would, for a scenario's <c>observe</c>, <c>shows</c> and <c>reading</c>.</summary>
    /// <returns>What that part shows, or null when the device has no such part.</returns>
    string? Observe(string part) => null;

    /// <summary>Does what a scenario's <c>operate</c> step asks of an operator, given in the spec's own words.</summary>
    /// <returns>Whether it was done.</returns>
    bool Operate(string action) => false;
}
