namespace Trame.Conformance.Steps;

/// <summary>The steps that only a spec's own device can take.</summary>
internal interface IDeviceDialogue : IDialogue
{
    /// <param name="state">The state's name.</param>
    /// <param name="value">Its new value, or that of one element.</param>
    /// <param name="place">The place of that element, or null.</param>
    void Set(string state, object? value, decimal? place);

    /// <summary>Replies with some bytes, or with "done" or "refused". It does not return, since that ends the handler.</summary>
    void Reply(Pattern answer);

    void Later(TimeSpan delay, Func<Task> steps);
}
