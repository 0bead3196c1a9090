import { Component, type ReactNode } from "react";
import { messageOf } from "../calculation/refusal";
import { Message } from "./controls";

/** Keeps the tabs usable when one of them cannot be drawn. */
export class FaultBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    return fault === undefined ? (
      this.props.children
    ) : (
      <Message intent="error">{["This tab cannot be shown.", fault]}</Message>
    );
  }
}
