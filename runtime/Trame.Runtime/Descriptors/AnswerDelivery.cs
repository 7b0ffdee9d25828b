namespace Trame.Descriptors;

/// <summary>How a device's answer travels under a <see cref="DeliveryDescriptor"/>.</summary>
public enum AnswerDelivery
{
    /// <summary>As a request does, once the host has released the line.</summary>
    OwnTransfer,

    /// <summary>With no bid of its own. The host acknowledges it, and then releases the line.</summary>
    SameTransfer,

    /// <summary>The same, but nothing that the device sends is acknowledged.</summary>
    Unacknowledged,
}
